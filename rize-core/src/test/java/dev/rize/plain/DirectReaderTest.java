package dev.rize.plain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rize.encoding.Tagged;
import dev.rize.error.SchemaException;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class DirectReaderTest {
    private static final Conversions LENIENT = new Conversions(KnownTypes.NONE, Handle.Opener.NONE, false);

    record Node(int count, Long size, String name, double weight, boolean open, DayOfWeek day, List<Node> children) {}

    /** Mostly the fields of a node, now and then with one missing, moved, added or of another type. */
    private static Map<String, Object> anyNode(Random random, int depth) {
        List<Object> odd = Arrays.asList(null, "7", "seven", 7L, 1L << 40, 0.5, true, List.of(1), Map.of("name", "x"));
        List<Object> children = new ArrayList<>();
        for (int i = depth == 0 ? 0 : random.nextInt(3); i > 0; i--) {
            children.add(random.nextInt(20) == 0 ? odd.get(random.nextInt(odd.size())) : anyNode(random, depth - 1));
        }
        List<String> names = new ArrayList<>(List.of("count", "size", "name", "weight", "open", "day", "children"));
        List<Object> values = List.of(
                random.nextInt(),
                random.nextLong(),
                "n" + random.nextInt(9),
                random.nextDouble(),
                random.nextBoolean(),
                "MONDAY",
                children);
        Map<String, Object> node = new LinkedHashMap<>();
        for (int i = 0; i < names.size(); i++) {
            node.put(names.get(i), random.nextInt(25) == 0 ? odd.get(random.nextInt(odd.size())) : values.get(i));
        }
        String chosen = names.get(random.nextInt(names.size()));
        switch (random.nextInt(20)) {
            case 0 -> node.remove(chosen);
            case 1 -> node.put(chosen, node.remove(chosen));
            case 2 -> node.put(chosen + "s", node.remove(chosen));
            default -> {}
        }
        return node;
    }

    @Test
    void readingFromBytesGivesWhatConvertingTheTreeGives() {
        Random random = new Random(3);
        for (int i = 0; i < 5000; i++) {
            byte[] bytes = PlainWriter.encode(anyNode(random, 2), Object.class, KnownTypes.NONE, false);

            assertThat(LENIENT.decode("node", bytes, Node.class))
                    .isEqualTo(LENIENT.read("node", Tagged.decode(bytes), Node.class));
        }
    }

    @Test
    void anArrayOfAClassWithoutANameIsRefusedWhereObjectIsDeclared() {
        Node[] nodes = {new Node(1, 2L, "a", 3, true, null, List.of())};

        assertThatThrownBy(() -> PlainWriter.encode(nodes, Object.class, KnownTypes.NONE, true))
                .isInstanceOf(SchemaException.class)
                .hasMessageContaining("register");
    }
}

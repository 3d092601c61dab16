package dev.rize.querying;

import dev.rize.Database;
import dev.rize.Rize;
import java.util.ArrayList;
import java.util.List;

/** Tries {@code LIKE} on each letter that has another case in the running JDK, on which RE2/J's folding depends. */
public final class EveryLetter {
    private EveryLetter() {}

    public static void main(String[] arguments) {
        System.out.println(missed());
    }

    /** The letters that do not find their other cases. Those of the Turkish i need only find themselves. */
    static List<String> missed() {
        List<String> missed = new ArrayList<>();
        try (Database db = Rize.inMemory();
                var zoo = new Zoo(db)) {
            var owner = new Owner();
            owner.id = 1;
            zoo.owners.add(owner);
            for (int point = 0; point <= Character.MAX_CODE_POINT; point++) {
                String letter = Character.toString(point);
                if (Character.toUpperCase(point) == point && Character.toLowerCase(point) == point) {
                    continue;
                }
                String cases = Character.toString(Character.toUpperCase(point))
                        + Character.toString(Character.toLowerCase(point));
                owner.city = letter + (point == 0x130 || point == 0x131 ? letter + letter : cases);
                zoo.saveChanges();
                if (zoo.owners
                                .where("city LIKE ?", "^[" + letter + "]" + letter + "{2}$")
                                .count()
                        != 1) {
                    missed.add(Integer.toHexString(point));
                }
            }
        }
        return missed;
    }
}

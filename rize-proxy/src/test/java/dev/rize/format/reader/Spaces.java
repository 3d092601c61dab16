package dev.rize.format.reader;

import static dev.rize.format.reader.Input.require;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** The ordered entries of a file: the trees of its checkpoint, with its log applied. */
final class Spaces {
    private final Pages pages;
    private final Set<String> met;
    private final Map<Integer, NavigableMap<byte[], byte[]>> spaces = new TreeMap<>();
    private final Set<Integer> reached = new TreeSet<>();

    Spaces(Pages pages, Set<String> met) {
        this.pages = pages;
        this.met = met;
        var references = new Input(Arrays.copyOfRange(pages.header.array(), 520, 568));
        var manifest = new Input(chain(references));
        require(Arrays.equals(manifest.buffer.array(), chain(references)), "the spare manifest is a copy");
        reached.clear();
        for (int trees = manifest.hasMore() ? manifest.buffer.getInt() : 0; trees > 0; trees--) {
            node(manifest.buffer.getInt(), manifest.buffer.getInt(), manifest.buffer.getInt(), new byte[0], null);
        }
        require(
                reached.equals(new TreeSet<>(extents(manifest.buffer, manifest.buffer.remaining() / 8))),
                "the manifest lists the pages of the trees");
        replay(extents(pages.header.duplicate().position(580), pages.header.getInt(576)));
    }

    NavigableMap<byte[], byte[]> get(int space) {
        return spaces.computeIfAbsent(space, unused -> new TreeMap<>(Arrays::compareUnsigned));
    }

    List<Integer> withEntries() {
        return spaces.keySet().stream()
                .filter(space -> !spaces.get(space).isEmpty())
                .toList();
    }

    private static List<Integer> extents(ByteBuffer in, int count) {
        List<Integer> numbers = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            int first = in.getInt();
            IntStream.range(first, first + in.getInt()).forEach(numbers::add);
        }
        return numbers;
    }

    private Input page(int number) {
        require(reached.add(number), "a page is reached once");
        return pages.open(pages.raw(number), 0, number);
    }

    private void meet(String part) {
        met.add(pages.isEncrypted() ? "encrypted " + part : part);
    }

    private void node(int space, int number, int checksum, byte[] from, byte[] to) {
        require(Pages.checksumOf(pages.raw(number)) == checksum, "a parent has its child's checksum");
        Input in = page(number);
        int kind = in.oneByte();
        require(kind == (in.oneByte() == 0 ? 1 : 2), "a node is a leaf at level 0 and a branch above");
        int count = in.buffer.getShort();
        int prefixLength = in.buffer.getShort();
        require(in.buffer.getLong() <= pages.header.getLong(512), "a node is no younger than its checkpoint");
        require(in.buffer.getInt() == space, "a node names its space");
        byte[] prefix = in.bytes(prefixLength);
        meet(kind == 1 ? "leaf" : "branch");
        if (kind == 1) {
            for (int i = 0; i < count; i++) {
                int keyLength = length(in);
                int valueLength = length(in);
                byte[] key = new Output()
                        .bytes(prefix)
                        .bytes(in.bytes(keyLength - prefixLength))
                        .toArray();
                require(
                        Arrays.compareUnsigned(from, key) <= 0 && (to == null || Arrays.compareUnsigned(key, to) < 0),
                        "a key lies between its separators");
                require(get(space).ceilingKey(key) == null, "keys ascend");
                get(space).put(key, valueLength == 0x7FFF ? chainedValue(in) : in.bytes(valueLength));
            }
        } else {
            ByteBuffer children = ByteBuffer.wrap(in.bytes(8 * (count + 1)));
            byte[] start = from;
            for (int i = 0; i <= count; i++) {
                byte[] end = i == count
                        ? to
                        : new Output()
                                .bytes(prefix)
                                .bytes(in.bytes(in.buffer.getShort()))
                                .toArray();
                node(space, children.getInt(), children.getInt(), start, end);
                start = end;
            }
        }
        while (in.hasMore()) {
            require(in.oneByte() == 0, "unused bytes are zero");
        }
    }

    private static int length(Input in) {
        int first = in.oneByte();
        return first < 0x80 ? first : ((first & 0x7F) << 8) | in.oneByte();
    }

    private byte[] chainedValue(Input reference) {
        meet("chain");
        return chain(reference);
    }

    private byte[] chain(Input reference) {
        List<Integer> run = extents(reference.buffer, 1);
        var content = ByteBuffer.allocate(reference.buffer.getInt());
        int tag = reference.buffer.getInt();
        require(reference.buffer.getLong() <= pages.header.getLong(512), "a chain is no younger than its checkpoint");
        while (!run.isEmpty()) {
            List<Integer> next = List.of();
            for (int number : run) {
                Input in = page(number);
                require(in.oneByte() == 3 && in.buffer.getInt() == tag, "a page of a chain has its kind and its tag");
                next = extents(in.buffer, 1);
                content.put(in.bytes(Math.min(4055, content.remaining())));
            }
            run = next;
            if (!run.isEmpty()) {
                meet("chain of several runs");
            }
        }
        require(!content.hasRemaining(), "a chain has its length");
        return content.array();
    }

    private void replay(List<Integer> log) {
        int previous = 0;
        for (int block = 0; block < log.size(); ) {
            ByteBuffer head = ByteBuffer.wrap(pages.raw(log.get(block)));
            if (head.getLong() != pages.header.getLong(568) || head.getInt() != previous) {
                return;
            }
            int length = head.getInt();
            int blocks = (16 + length + Pages.TRAILER + Pages.SIZE - 1) / Pages.SIZE;
            var batch = new Output();
            log.subList(block, block + blocks).forEach(number -> batch.bytes(pages.raw(number)));
            apply(new Input(Arrays.copyOfRange(
                    pages.open(batch.toArray(), 16, block).buffer.array(), 16, 16 + length)));
            meet(blocks == 1 ? "batch of one block" : "batch of several blocks");
            previous = Pages.checksumOf(batch.toArray());
            block += blocks;
        }
    }

    private void apply(Input changes) {
        while (changes.hasMore()) {
            int change = (int) changes.varint();
            meet(change % 2 == 0 ? "put" : "delete");
            if (change % 2 == 0) {
                get(change / 2).put(changes.sized(), changes.sized());
            } else {
                get(change / 2).remove(changes.sized());
            }
        }
    }
}

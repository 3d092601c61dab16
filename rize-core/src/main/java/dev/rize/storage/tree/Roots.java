package dev.rize.storage.tree;

import dev.rize.storage.page.Page;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The root of each space that has entries. It is immutable, and has two levels so that a change copies little. */
public final class Roots {
    /** Spaces are numbered below this. */
    public static final int MAX_SPACES = 1 << 20;

    public static final Roots EMPTY = new Roots(new Link[0][]);

    private static final int GROUP_BITS = 5;
    private static final int GROUP = 1 << GROUP_BITS;
    private static final int ENTRY_BYTES = 12;

    private final @Nullable Link[][] groups;

    private Roots(@Nullable Link[][] groups) {
        this.groups = groups;
    }

    @Nullable
    Link get(int space) {
        int group = space >>> GROUP_BITS;
        return group < groups.length ? groups[group][space & (GROUP - 1)] : null;
    }

    Roots with(int space, @Nullable Link root) {
        int group = space >>> GROUP_BITS;
        @Nullable Link[][] copy = Arrays.copyOf(groups, Math.max(groups.length, group + 1));
        if (copy.length > groups.length) {
            Arrays.fill(copy, groups.length, copy.length, new Link[GROUP]);
        }
        copy[group] = copy[group].clone();
        copy[group][space & (GROUP - 1)] = root;
        return new Roots(copy);
    }

    /** The first space with entries from the given one on, or -1. */
    public int next(int from) {
        for (int space = from; space < groups.length * GROUP; space++) {
            if (get(space) != null) {
                return space;
            }
        }
        return -1;
    }

    /** The directory of the trees, all of which must be written. */
    public byte[] encode() {
        int count = 0;
        for (int space = next(0); space >= 0; space = next(space + 1)) {
            count++;
        }
        ByteBuffer bytes = ByteBuffer.allocate(4 + count * ENTRY_BYTES).putInt(count);
        for (int space = next(0); space >= 0; space = next(space + 1)) {
            Link root = Objects.requireNonNull(get(space));
            bytes.putInt(space).putInt(root.page).putInt(root.checksum);
        }
        return bytes.array();
    }

    /** Reads what {@link #encode} wrote, or returns null if the bytes are no directory. */
    public static @Nullable Roots decode(ByteBuffer bytes) {
        int count = bytes.remaining() < Integer.BYTES ? -1 : bytes.getInt();
        if (count < 0 || count > bytes.remaining() / ENTRY_BYTES) {
            return null;
        }
        Roots roots = EMPTY;
        for (int i = 0, last = -1; i < count; i++) {
            int space = bytes.getInt();
            var root = new Link(bytes.getInt(), bytes.getInt());
            if (space <= last || !isSpace(space) || root.page < Page.FIRST) {
                return null;
            }
            roots = roots.with(space, root);
            last = space;
        }
        return roots;
    }

    /** Whether a space can have this number. */
    public static boolean isSpace(int number) {
        return number >= 0 && number < MAX_SPACES;
    }
}

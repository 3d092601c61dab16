package dev.rize.processor;

import java.util.List;

/**
 * A reference that passed its checks, with its defaults filled in.
 *
 * @param foreignKey the entity's fields that hold the foreign key, or none if Rize keeps it
 * @param references the target's fields that it matches, part for part
 * @param onDelete the name of an {@code OnDelete} constant
 */
record Link(Member.Reference member, List<String> foreignKey, List<String> references, String onDelete) {
    static final String RESTRICT = "RESTRICT";
}

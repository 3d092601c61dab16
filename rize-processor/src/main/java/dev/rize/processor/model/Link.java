package dev.rize.processor.model;

import java.util.List;

/**
 * A reference that passed its checks, with its defaults filled in.
 *
 * @param foreignKey the entity's fields that hold the foreign key, or none if Rize keeps it
 * @param references the target's fields that it matches, part for part
 * @param onDelete the name of an {@code OnDelete} constant
 */
public record Link(Member.Reference member, List<String> foreignKey, List<String> references, String onDelete) {
    public static final String RESTRICT = "RESTRICT";
}

package dev.rize.processor.jpa;

import dev.rize.processor.compiler.AnnotationUse;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Why an annotation or attribute of JPA or Hibernate is refused, and what to do instead. */
final class Refusals {
    private static final String SHARED_KEY =
            "A key is a stored field. Put @Id on a field that holds the foreign key, and"
                    + " give the reference a @JoinColumn on the same column with insertable = false and updatable = false.";
    private static final String ONE_TABLE =
            "A row lies in one table. Remove it, and the table attribute of each column.";
    private static final String NO_SQL = "Rize runs no SQL. Do that work in a callback or a query, and remove it.";
    private static final String CHECK = "Rize runs no SQL. Check the value in a @PrePersist and @PreUpdate method.";
    private static final String ENTITY_MAP = "A map holds values only. Declare a List or Set of the entities.";
    private static final Pattern SQL_WITH_MEANING =
            Pattern.compile("(?i)\\b(check|unique|not\\s+null|references|generated|as|collate|on\\s+update)\\b");

    /** By annotation, by attribute, or by both with a dot between. */
    private static final Map<String, String> REASONS = new HashMap<>();

    static {
        give("MapsId Id EmbeddedId PrimaryKeyJoinColumn PrimaryKeyJoinColumns", SHARED_KEY);
        give("SecondaryTable SecondaryTables table", ONE_TABLE);
        give("MapKey MapKeyJoinColumn MapKeyJoinColumns", ENTITY_MAP);
        give("check Check Checks", CHECK);
        give("Formula ColumnTransformer ColumnDefault Generated GeneratedColumn Subselect View", NO_SQL);
        give(
                "SQLDelete SQLInsert SQLUpdate SQLSelect SQLRestriction SQLOrder Where Filter FilterDef SoftDelete",
                NO_SQL);
        give(
                "CreationTimestamp UpdateTimestamp CurrentTimestamp",
                "Set the time in a @PrePersist or @PreUpdate method.");
        give("NaturalId", "Use @Column(unique = true, updatable = false), or a unique constraint of the @Table.");
        give("Type JavaType CompositeType", "Store the value with @Convert.");
        give("Cascade", "Use the cascade attribute of the relationship.");
        give("Immutable", "Put updatable = false on each column.");
        give("OnDelete", "Put it on the reference that holds the foreign key, or use cascade = REMOVE here.");
        give("AssociationOverride AssociationOverrides", "Remove it, and write the @JoinColumn on the reference.");
        give("initialValue", "Generated keys start at 1, and exceed every stored key. Remove the attribute.");
        give("OrderBy", "A collection of values keeps the order in which it was saved. Sort it in a callback.");
        give(
                "OrderColumn",
                "Only a collection without mappedBy keeps positions. Use @OrderBy on a field of the element.");
        give("JoinColumn JoinColumns JoinTable", "Move it to the side of a relationship that has no mappedBy.");
        give(
                "JoinColumn.nullable JoinColumn.insertable JoinColumn.updatable JoinColumn.unique"
                        + " JoinTable.uniqueConstraints",
                "The links of a collection take no constraints. Remove the attribute, or put a @ManyToOne on the element.");
        give(
                "CollectionTable.uniqueConstraints",
                "Declare a Set, or use @Index(unique = true) of Rize across all rows.");
        give("foreignKeyDefinition", "Rize runs no SQL. Remove it, and use Hibernate's @OnDelete to cascade.");
    }

    private Refusals() {}

    /** For an annotation that is allowed nowhere, or not where it stands. */
    static String of(AnnotationUse use, Place place, boolean allowedElsewhere) {
        if (place == Place.UNMAPPED) {
            return "That is not stored. Remove the annotation, or make it a mapped field.";
        }
        return REASONS.getOrDefault(
                use.simpleName(),
                allowedElsewhere
                        ? "It does not apply to " + place + ". Remove it."
                        : "Rize has nothing like it. Remove it.");
    }

    /** For an attribute that is not allowed. */
    static String of(AnnotationUse use, String attribute) {
        return REASONS.getOrDefault(
                use.simpleName() + "." + attribute,
                REASONS.getOrDefault(attribute, "Rize has nothing like it. Remove the attribute."));
    }

    /** For the values of an allowed attribute that mean more than Rize can keep. */
    static Optional<String> ofValue(AnnotationUse use, String attribute) {
        String value = use.shown(attribute);
        String reason = switch (use.simpleName() + "." + attribute) {
            case "Temporal.value", "MapKeyTemporal.value" ->
                value.equals("TIMESTAMP") ? "" : "A Date is stored whole, never cut short. Use LocalDate or LocalTime.";
            case "ForeignKey.value" ->
                value.equals("NO_CONSTRAINT")
                        ? "Rize enforces each foreign key. Remove it, or keep a plain field."
                        : "";
            case "OnDelete.action" -> value.equals("SET_DEFAULT") ? "Fields have no defaults. Use SET_NULL." : "";
            case "JoinTable.indexes", "CollectionTable.indexes" ->
                use.annotations(attribute).stream().anyMatch(index -> index.isTrue("unique"))
                        ? "There is no such table to keep unique. Remove unique, and declare a Set."
                        : "";
            default ->
                (attribute.equals("columnDefinition") || attribute.equals("options"))
                                && SQL_WITH_MEANING.matcher(value).find()
                        ? "Its SQL says more than a type, and Rize runs no SQL. Use nullable, unique or a callback."
                        : "";
        };
        return Optional.of(reason).filter(text -> !text.isEmpty());
    }

    private static void give(String keys, String reason) {
        Stream.of(keys.split(" ", -1)).forEach(key -> REASONS.put(key, reason));
    }
}

package dev.rize.processor.jpa;

import static dev.rize.processor.jpa.Place.COLLECTION;
import static dev.rize.processor.jpa.Place.EMBEDDABLE;
import static dev.rize.processor.jpa.Place.ENTITY;
import static dev.rize.processor.jpa.Place.INVERSE_COLLECTION;
import static dev.rize.processor.jpa.Place.INVERSE_REFERENCE;
import static dev.rize.processor.jpa.Place.NESTED;
import static dev.rize.processor.jpa.Place.REFERENCE;
import static dev.rize.processor.jpa.Place.SUPERCLASS;
import static dev.rize.processor.jpa.Place.UNMAPPED;
import static dev.rize.processor.jpa.Place.VALUE;

import dev.rize.processor.compiler.AnnotationUse;
import dev.rize.processor.model.Jpa;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The annotations and attributes of JPA and Hibernate that Rize honours, or that only shape SQL. Whatever is not listed
 * is refused, so one that a later version adds is never ignored. {@code docs/jpa.md} explains each.
 */
final class AllowList {
    /** Stands for the attributes of an annotation that has no effect on what is stored, whatever they say. */
    private static final String ANY = "*";

    /** Where an annotation may stand, and which of its attributes may differ from their defaults there. */
    record Entry(Set<Place> places, Set<String> attributes) {
        boolean isOpaque() {
            return attributes.contains(ANY);
        }
    }

    private static final Place[] CLASSES = {ENTITY, SUPERCLASS, EMBEDDABLE};
    private static final Place[] ANYWHERE =
            EnumSet.complementOf(EnumSet.of(UNMAPPED)).toArray(new Place[0]);
    private static final String SQL_TYPE = "columnDefinition options comment length precision scale secondPrecision";
    private static final String RELATIONSHIP = "targetEntity cascade fetch mappedBy";

    private static final Map<String, List<Entry>> ENTRIES = new HashMap<>();

    static {
        jpa("Entity", "name", ENTITY);
        jpa("Table", "name catalog schema uniqueConstraints indexes comment options", ENTITY);
        jpa("Index UniqueConstraint", "name columnList columnNames unique options", NESTED);
        jpa("MappedSuperclass", "", SUPERCLASS);
        jpa("Embeddable", "", EMBEDDABLE);
        jpa("IdClass EntityListeners ExcludeSuperclassListeners ExcludeDefaultListeners", "value", ENTITY, SUPERCLASS);
        jpa("Access", "value", ANYWHERE);
        jpa("Inheritance DiscriminatorColumn DiscriminatorValue Cacheable", ANY, ENTITY, SUPERCLASS);
        jpa("PrimaryKeyJoinColumn PrimaryKeyJoinColumns", ANY, ENTITY);
        jpa("NamedQuery NamedQueries NamedNativeQuery NamedNativeQueries", ANY, CLASSES);
        jpa("NamedStoredProcedureQuery NamedStoredProcedureQueries", ANY, CLASSES);
        jpa("NamedEntityGraph NamedEntityGraphs SqlResultSetMapping SqlResultSetMappings", ANY, CLASSES);
        jpa("SequenceGenerator", "name sequenceName catalog schema allocationSize", ANYWHERE);
        jpa(
                "TableGenerator",
                "name table catalog schema pkColumnName valueColumnName pkColumnValue allocationSize"
                        + " uniqueConstraints indexes options",
                ANYWHERE);
        jpa("SequenceGenerators TableGenerators", "value", ANYWHERE);

        jpa("Id EmbeddedId Version Embedded Lob", "", VALUE);
        jpa("Transient", "", UNMAPPED);
        jpa("GeneratedValue", "strategy generator", VALUE);
        jpa("Basic", "fetch optional", VALUE);
        jpa("Column", "name unique nullable insertable updatable " + SQL_TYPE, VALUE, NESTED);
        jpa("Enumerated Temporal MapKeyEnumerated MapKeyTemporal MapKeyClass", "value", VALUE);
        jpa("MapKeyColumn", "name nullable " + SQL_TYPE, VALUE);
        jpa("ElementCollection", "targetClass fetch", VALUE);
        jpa("CollectionTable", "name catalog schema joinColumns foreignKey indexes options", VALUE);
        jpa("Convert", "converter attributeName disableConversion", VALUE, ENTITY, SUPERCLASS, EMBEDDABLE, NESTED);
        jpa("AttributeOverride", "name column", VALUE, ENTITY, SUPERCLASS, EMBEDDABLE, NESTED);
        jpa("Converts AttributeOverrides", "value", VALUE, ENTITY, SUPERCLASS, EMBEDDABLE);

        jpa("ManyToOne", "targetEntity cascade fetch optional", REFERENCE);
        jpa("OneToOne", RELATIONSHIP + " optional orphanRemoval", REFERENCE, INVERSE_REFERENCE);
        jpa("OneToMany", RELATIONSHIP + " orphanRemoval", COLLECTION, INVERSE_COLLECTION);
        jpa("ManyToMany", RELATIONSHIP, COLLECTION, INVERSE_COLLECTION);
        String join = "name referencedColumnName foreignKey columnDefinition options comment";
        jpa("JoinColumn", join + " unique nullable insertable updatable", REFERENCE);
        jpa("JoinColumn", join, COLLECTION);
        jpa("JoinColumn", join + " nullable updatable", NESTED);
        jpa("JoinColumns", "value foreignKey", REFERENCE, COLLECTION);
        jpa(
                "JoinTable",
                "name catalog schema joinColumns inverseJoinColumns foreignKey inverseForeignKey indexes comment options",
                REFERENCE,
                COLLECTION);
        jpa("ForeignKey", "name value", NESTED);
        jpa("OrderBy", "value", COLLECTION, INVERSE_COLLECTION);
        jpa("OrderColumn", "name nullable columnDefinition options", VALUE, COLLECTION);

        hibernate("OnDelete", "action", REFERENCE, VALUE, ENTITY);
        hibernate("UuidGenerator", "style", VALUE);
        hibernate(
                "BatchSize Fetch FetchProfile FetchProfiles FetchProfileOverride FetchProfileOverrides", ANY, ANYWHERE);
        hibernate("Cache QueryCacheLayout LazyGroup ConcreteProxy DynamicInsert DynamicUpdate", ANY, ANYWHERE);
        hibernate("Comment Comments Nationalized JdbcTypeCode JdbcType FractionalSeconds Struct", ANY, ANYWHERE);
        hibernate("DiscriminatorOptions EmbeddedColumnNaming ListIndexBase PartitionKey RowId Bag", ANY, ANYWHERE);
        hibernate("NamedQuery NamedQueries NamedNativeQuery NamedNativeQueries", ANY, CLASSES);
        hibernate("NamedEntityGraph NamedEntityGraphs Imported", ANY, CLASSES);
    }

    private AllowList() {}

    /** None for an annotation that is allowed nowhere. */
    static List<Entry> entriesFor(AnnotationUse use) {
        return ENTRIES.getOrDefault(use.qualifiedName(), List.of());
    }

    private static void jpa(String names, String attributes, Place... places) {
        allow(Jpa.PACKAGE, names, attributes, places);
    }

    private static void hibernate(String names, String attributes, Place... places) {
        allow(Jpa.HIBERNATE, names, attributes, places);
    }

    private static void allow(String packageName, String names, String attributes, Place... places) {
        Entry entry = new Entry(Set.of(places), Set.of(attributes.split(" ", -1)));
        for (String name : names.split(" ", -1)) {
            ENTRIES.computeIfAbsent(packageName + "." + name, unused -> new ArrayList<>())
                    .add(entry);
        }
    }
}

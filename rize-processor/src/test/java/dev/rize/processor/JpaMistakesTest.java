package dev.rize.processor;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What JPA can say and Rize cannot keep. */
class JpaMistakesTest {
    private static final String OTHERS = """
            @Entity static class B { @Id int id; @ManyToOne A owner; }
            @Entity @IdClass(Pair.class) static class C { @Id int x; @Id int y; }
            @Embeddable record Pair(int x, int y) {}
            @Embeddable static class Stamp { @Column(updatable = false) int made; }
            """;

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            @MapsId @OneToOne B x;                          | @MapsId on A.x. A key is a stored field
            @Id @ManyToOne B x;                             | @Id on A.x. A key is a stored field
            @Column(table = "more") int x;                  | table of @Column on A.x. A row lies in one table
            @Column(check = @CheckConstraint(constraint = "x > 0")) int x; | Check the value in a @PrePersist
            @Column(columnDefinition = "int check (x > 0)") int x;         | says more than a type
            @Column(insertable = false) int x;              | no @JoinColumn fills its column
            @ManyToOne @JoinColumn(insertable = false) B x; | no field of the entity itself fills its column
            @Column @ManyToOne B x;                         | does not apply to a reference
            @Column transient int x;                        | That is not stored
            @PersistenceContext String x;                   | Rize has nothing like it
            @SuppressWarnings("deprecation") @Temporal(TemporalType.DATE) Date x; | @Temporal(DATE) on A.x
            @TableGenerator(initialValue = 5) int x;        | Generated keys start at 1
            @MapKey @ElementCollection Map<String, Pair> x; | A map holds values only
            @OrderBy @ElementCollection List<String> x;     | keeps the order in which it was saved
            @ElementCollection List<Stamp> x;               | updatable = false on Stamp.made
            @Column(length = 3) @ElementCollection List<String> x;  | limits its elements
            @OrderColumn @OneToMany(mappedBy = "owner") List<B> x;  | Use @OrderBy
            @OrderColumn @OneToMany Set<B> x;                       | needs a List without @OrderBy
            @JoinColumn @OneToMany(mappedBy = "owner") List<B> x;   | Move it to the side
            @JoinColumn(name = "OWNER_ID") @OneToMany List<B> x;    | A.x and B.owner both map the column
            @JoinColumn(nullable = false) @OneToMany List<B> x;     | take no constraints
            @JoinTable(indexes = @Index(columnList = "a", unique = true)) @ManyToMany Set<B> x; | no such table
            @JoinColumn(foreignKey = @ForeignKey(ConstraintMode.NO_CONSTRAINT)) @ManyToOne B x; | enforces each foreign key
            @ManyToOne(targetEntity = C.class) B x;                 | goes by the declared type
            @ManyToOne @OneToOne B x;                               | in two ways
            @ManyToOne @dev.rize.annotation.Relationship B x;       | in two ways
            @AttributeOverride(name = "z", column = @Column) Pair x; | overrides or converts "z"
            @AssociationOverride(name = "z") Pair x;                | write the @JoinColumn on the reference
            int x; @Column int getX() { return x; }                 | Move them to the field
            int x; @Transient int getX() { return x; }              | Move them to the field
            V x; @Embeddable static class V { @PostLoad void on() {} } | Only entities have callbacks
            """)
    void refusalIsReportedOnItsLine(String member, String phrase) {
        entity(member).failsWith("RizeJpa", phrase);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            @Version Instant x;                               | RizeVersion    | its type is Instant. Use int, long
            @Version @Column(updatable = false) int x;        | RizeVersion    | Remove the attribute
            @Convert(converter = V.class) Year x; interface V<T> extends AttributeConverter<T, T> {} | RizeFieldType | which two types
            @OneToMany Map<String, B> x;                      | RizeFieldType  | a List, Set or Collection
            @OneToOne(mappedBy = "owner") B x;                | RizeInverse    | Make that a @OneToOne
            @OneToMany @OrderBy("idd desc") List<B> x;        | RizeOrderBy    | Did you mean "id"?
            @ManyToOne @JoinColumn(referencedColumnName = "ix") B x; | RizeForeignKey | Did you mean "id"?
            """)
    void mistakeThatRizeKnowsKeepsItsTag(String member, String tag, String phrase) {
        entity(member).failsWith(tag, phrase);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            @Entity @SecondaryTable(name = "t") static class D { @Id int id; }       | RizeJpa   | A row lies in one table
            @Entity @IdClass(Pair.class) static class D { @Id int id; }              | RizeJpa   | with the fields (id)
            @Entity static class D { @Id int a; @dev.rize.annotation.Key int b; }    | RizeJpa   | Use one of the two
            @Entity static class D { int id; }                                       | RizeNoKey | Put @Id on the field
            @Converter(autoApply = true) static class D {}                           | RizeJpa   | @Convert(converter = D.class)
            static class P { @Column int x; } @Entity static class D extends P { @Id int id; } | RizeJpa | Mark it @MappedSuperclass
            @Entity @Table(indexes = @Index(columnList = "ix")) static class D { @Id int id; } | RizeIndex | Did you mean "id"?
            @Entity @Table(indexes = @Index(columnList = "c_x")) static class D { @Id int id; @ManyToOne C c; } | RizeIndex | Name them all
            @Entity static final class D { @Id int id; @ManyToOne(fetch = FetchType.LAZY) private B b; } | RizeFinal | fetch = EAGER
            """)
    void mistakeInAClassIsReportedOnItsLine(String declaration, String tag, String phrase) {
        Model.jpa(OTHERS + "@Entity static class A { @Id int id; }\n" + declaration + " // here\n")
                .failsWith(tag, phrase);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            int x;                                                     | has no getter
            @Column int x; int getX() { return x; }                    | Move them to the getter
            int x; int getX() { return x + 1; }                        | A.getX() does more than get or set x
            int x; int getX() { return x; } void setX(int y) { x = -y; } | A.setX(...) does more
            int getX() { return 0; } void setX(int x) {}               | a property without a field
            @Column int getX() { return 0; }                           | That is not stored
            """)
    void propertyThatIsNotJustAFieldIsRefused(String members, String phrase) {
        Model.jpa("@Entity static class A { int id; @Id int getId() { return id; }\n" + members + " // here\n}\n")
                .failsWith("RizeJpa", phrase);
    }

    private static Model entity(String member) {
        return Model.jpa(OTHERS + "@Entity static class A { @Id int id;\n" + member + " // here\n}\n");
    }
}

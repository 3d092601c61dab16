package dev.rize.processor;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RelationshipMistakesTest {
    private static final String OTHERS = """
            enum Size1 { S }
            enum Size2 { S }
            static class Order { @Key int orderId; List<String> tags; Size1 size; }
            static class Seat { @Key int row; @Key int number; }
            static class Card {
                @Key int id; @Index(unique = true) @Relationship private A holder;
                @NavigationCollection List<Note> notes; @NavigationCollection(manyToMany = true) Set<A> users;
            }
            record Code(String text) {}
            static class Coded { @Key Code code; }
            static class Plain {}
            @MappedSuperclass abstract static class Base { @Key int id; }
            static class Derived extends Base {}
            static class Note { @Key int id; @Relationship private A owner; @Relationship private Order order; }
            """;

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            @Relationship private Plain x;       | RizeTarget    | leads to Plain, which is not an entity. Give it a @Key
            @Relationship private Base x;        | RizeTarget    | name an entity class
            @Relationship private Derived x;     | RizeTarget    | put @Entity on it
            @Relationship private List<Order> x; | RizeTarget    | use @NavigationCollection
            @Relationship private int x;         | RizeTarget    | the type of A.x is int
            @Key @Relationship private Order x;  | RizeMisplaced | Put it on a field that holds the foreign key
            @Relationship(foreignKey = "ordrId") private Order x;  | RizeForeignKey | Did you mean "orderId"?
            @Relationship(foreignKey = "zzzzzz") private Order x;  | RizeForeignKey | Name one of: id, orderId, name, size.
            @Relationship(references = "orderID") private Order x; | RizeForeignKey | Order stores no such value. Did you
            @Relationship(references = "tags") private Order x;    | RizeForeignKey | holds many values
            @Relationship(foreignKey = "id") private Seat x;       | RizeForeignKey | the key of Seat is (row, number)
            @Relationship(foreignKey = "id") @Relationship private Seat x;                    | RizeForeignKey | only some
            @Relationship(foreignKey = "id") @Relationship(foreignKey = "id") private Seat x; | RizeForeignKey | twice
            @Relationship(foreignKey = "name") private Order x;    | RizeForeignKeyType | Declare name as int
            @Relationship(foreignKey = "size", references = "size") private Order x; | RizeForeignKeyType | (Shop.Size1)
            @Required @Relationship(onDelete = OnDelete.SET_NULL) private Order x;   | RizeOnDelete | is @Required
            @Relationship(foreignKey = "id", onDelete = OnDelete.SET_NULL) private Order x; | RizeOnDelete | nothing to clear
            @NavigationCollection("ownr") List<Note> x;         | RizeInverse   | no such field. Did you mean "owner"?
            @NavigationCollection("order") List<Note> x;        | RizeInverse   | Note.order refers to Shop.Order, not A
            @NavigationCollection("id") List<Note> x;           | RizeInverse   | Note.id is not a @Relationship
            @NavigationCollection("a") List<Order> x;           | RizeInverse   | Give Order a @Relationship field of type A
            @NavigationCollection("a") List<Plain> x;           | RizeTarget    | not an entity
            @NavigationCollection("owner") ArrayList<Note> x;   | RizeFieldType | a List, Set or Collection
            @Relationship(inverse = "owner") private Note x;    | RizeInverse   | Put @Index(unique = true) on that
            @Relationship(inverse = "holdr") private Card x;    | RizeInverse   | Did you mean "holder"?
            @Relationship(inverse = "x") private A x;           | RizeInverse   | neither holds the foreign key
            @Relationship(inverse = "holder", foreignKey = "id") private Card x; | RizeInverse | Move foreignKey
            @Index @Relationship(inverse = "holder") private Card x; | RizeMisplaced | Put it on the other side
            @Relationship(orphanRemoval = true) private Order x;     | RizeOnDelete  | make it a one-to-one
            @NavigationCollection("notes") List<Card> x;             | RizeInverse   | without manyToMany = true
            @NavigationCollection(value = "owner", manyToMany = true) List<Note> x;     | RizeInverse  | names no inverse
            @NavigationCollection(manyToMany = true, orphanRemoval = true) Set<Note> x; | RizeOnDelete | other owners
            @NavigationCollection(value = "users", orphanRemoval = true) Set<Card> x;   | RizeOnDelete | other owners
            @NavigationCollection(orderBy = "!sise") List<Order> x;  | RizeOrderBy   | Did you mean "size"?
            @NavigationCollection(orderBy = "tags") List<Order> x;   | RizeOrderBy   | holds many values
            @NavigationCollection(orderBy = "~size") List<Order> x;  | RizeOrderBy   | only text has case
            @StoredAs("name") @NavigationCollection List<Note> x;    | RizeStoredName | both stored as "name"
            @Relationship(foreignKey = "name") private Coded x;      | RizeForeignKey | which is embedded
            @Size(2) @NavigationCollection("owner") List<Note> x; | RizeMisplaced | a navigation collection
            """)
    void mistakeIsReportedOnItsField(String field, String tag, String phrase) {
        model(field).failsWith(tag, phrase);
    }

    @Test
    void partsThatDisagreeOnDeleteAreRefused() {
        model("@Relationship(foreignKey = \"id\", onDelete = OnDelete.CASCADE)"
                        + " @Relationship(foreignKey = \"orderId\", onDelete = OnDelete.RESTRICT) private Seat x;")
                .failsWith("RizeOnDelete", "CASCADE and RESTRICT");
    }

    @Test
    void generatedKeyThatIsAForeignKeyIsRefused() {
        Model.shop("""
                static class A {
                    @Key @AutoGenerated int id; // here
                    @Relationship(foreignKey = "id") private B b;
                }
                static class B { @Key int id; }
                """).failsWith("RizeAutoGenerated", "it is a foreign key");
    }

    private static Model model(String field) {
        return Model.shop(OTHERS + "static class A { @Key int id; int orderId; String name; Size2 size;\n" + field
                + " // here\n}\n");
    }
}

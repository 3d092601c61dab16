package dev.rize.evolution;

import static dev.rize.evolution.AutomaticChangeTest.PEOPLE;
import static dev.rize.evolution.AutomaticChangeTest.PERSON;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rize.Rize;
import dev.rize.dynamic.FieldDefinition;
import dev.rize.dynamic.StoredTable;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** Each change that could lose data is refused, and the migration that its error names mends it. */
class LossyChangeTest extends OnReleases {
    private static final String TEAMS = """
            class Team { @Key int id; String code; }
            class Player { @Key int id; @Relationship(eager = true) Team team; }""";

    @Test
    void narrowingNeedsAConversion() {
        String next = PERSON.replace("int age", "byte age");
        start(PERSON).add("Person", PEOPLE);

        assertRefused(next, "Person.age", "int", "byte", "convertField(FieldDefinition.of(\"age\"", "find(\"Person\")");

        migrate(
                "Person",
                people -> people.schema().convertField(FieldDefinition.of("age", byte.class), row -> row.get("age")));
        assertThat(start(next).add("Person", "{age:1}").read("Person", "id", "age"))
                .containsExactly("1 36", "2 41", "3 1");
    }

    @Test
    void changedTypeInsideAnEmbeddedValueNeedsAConversion() {
        record Address(int zip) {}
        String model = "record Address(String zip) {} class Firm { @Key int id; Address seat; }";
        start(model).add("Firm", "{id:1, seat:{zip:'150'}}");

        assertRefused(model.replace("String", "int"), "Firm.seat.zip", "convertField(FieldDefinition.of(\"seat\"");

        migrate(
                "Firm",
                firms ->
                        firms.schema().convertField(FieldDefinition.of("seat", Address.class), row -> row.get("seat")));
        assertThat(start(model.replace("String", "int")).read("Firm", "seat")).containsExactly("Address[zip=150]");
    }

    @Test
    void anotherKeyNeedsChangeKey() {
        String next = "class Person { @Key String name; @Key int branch; String city; }";
        start(PERSON).add("Person", PEOPLE);

        assertRefused(next, "Person.id", "addField(FieldDefinition.of(\"branch\"", "changeKey(\"name\", \"branch\")");

        migrate(
                "Person",
                people -> people.schema()
                        .addField(FieldDefinition.of("branch", int.class))
                        .changeKey("name", "branch"));
        assertThat(start(next).add("Person", "{name:'Aa', branch:2}").read("Person", "name", "branch"))
                .containsExactly("Aa 2", "Ada 0", "Alan 0");
    }

    @Test
    void uniqueIndexOverDuplicatesIsRefusedWithTheRestOfItsRelease() {
        String next = "class Extra { @Key int id; }"
                + PERSON.replace("String city", "@Index(unique = true) String city")
                        .replace("int age", "@Index long age");
        start(PERSON).add("Person", PEOPLE).add("Person", "{name:'Charles', city:'London'}");

        assertRefused(next, "Person.city", "unique", "deleteAll()");

        migrate("Person", people -> people.where("name = 'Charles'").deleteAll());
        assertThat(start(next).read("Person", "city")).containsExactly("London", "Wilmslow");
    }

    @Test
    void newRequiredFieldHasToBeAddedAndFilled() {
        String next = PERSON.replace("int age", "int age; @Required String email");
        start(PERSON).add("Person", PEOPLE);

        assertRefused(next, "Person.email", "addField(FieldDefinition.of(\"email\"", "fill(\"email\"");

        migrate("Person", people -> {
            people.schema().addField(FieldDefinition.of("email", String.class));
            people.fill("email", row -> row.get("name") + "@x");
        });
        assertThat(start(next).read("Person", "email")).containsExactly("Ada@x", "Alan@x");
    }

    @Test
    void newRequiredFieldOfAnEmbeddedValueNeedsAConversion() {
        record Address(String zip, String land) {}
        String model = "record Address(String zip) {} class Firm { @Key int id; Address seat; }";
        String next = model.replace("zip", "zip, @Required String land");
        start(model).add("Firm", "{id:1, seat:{zip:'150'}}");

        assertRefused(next, "Firm.seat.land", "convertField(FieldDefinition.of(\"seat\"");

        migrate(
                "Firm",
                firms -> firms.schema()
                        .convertField(
                                FieldDefinition.of("seat", Address.class),
                                row -> new Address(
                                        row.get("seat", Address.class).zip(), "NO")));
        assertThat(start(next).read("Firm", "seat")).containsExactly("Address[zip=150, land=NO]");
    }

    @Test
    void smallerSizeNeedsShorterValues() {
        String next = PERSON.replace("String city", "@Size(6) String city");
        start(PERSON).add("Person", PEOPLE);

        assertRefused(next, "Person.city", "fill(");

        migrate(
                "Person",
                people ->
                        people.fill("city", row -> row.get("city", String.class).substring(0, 6)));
        assertThat(start(next).read("Person", "city")).containsExactly("London", "Wilmsl");
    }

    @Test
    void removedConstantInUseIsNamedWhereverItLies() {
        String model =
                "enum Fit { SMALL, HUGE } record Cut(Fit fit) {} class Shirt { @Key int id; @Index Fit fit; Map<String, Cut> cuts; }";
        String next = model.replace("HUGE", "LARGE");
        start(model).add("Shirt", "{id:1, fit:'HUGE', cuts:{a:{fit:'HUGE'}}}");

        assertRefused(next, "HUGE", "Shirt.fit", "fill(\"fit\"");
        migrate("Shirt", shirts -> shirts.fill("fit", row -> "LARGE"));
        assertRefused(next, "HUGE", "Shirt.cuts", "fill(\"cuts\"");
        migrate("Shirt", shirts -> shirts.fill("cuts", row -> Map.of("a", Map.of("fit", "LARGE"))));

        assertThat(start(next).read("Shirt", "fit", "cuts")).containsExactly("LARGE {a=Cut[fit=LARGE]}");
    }

    @Test
    void newRelationshipOverDanglingValuesNeedsThemMended() {
        String next = """
                class Team { @Key int id; }
                class Player { @Key int id; int teamId; @Relationship(foreignKey = "teamId", eager = true) Team team; }""";
        start("class Team { @Key int id; } class Player { @Key int id; int teamId; }")
                .add("Player", "{id:1}", "{id:2, teamId:9}");

        assertRefused(next, "Player.team", "does not exist", "fill(");

        migrate("Player", players -> players.fill("teamId", row -> 0));
        assertThat(start(next).read("Player", "team")).containsExactly("null", "null");
    }

    @Test
    void relationshipThatMovesToANewFieldKeepsItsTargetsByARename() {
        String next = TEAMS.replace("@Relationship(", "int teamId; @Relationship(foreignKey = \"teamId\", ");
        start(TEAMS).add("Player", "{id:1, team:{id:7}}", "{id:2}");

        assertRefused(next, "Player.team", "renameField(\"team.id\", \"teamId\")");

        migrate("Player", players -> players.schema().renameField("team.id", "teamId"));
        assertThat(start(next).read("Player", "teamId")).containsExactly("7", "0");
    }

    @Test
    void childrenOfAChangedKeyNeedTheNewKeyFilledIn() {
        String next = TEAMS.replace("@Key int id; String code;", "@Key String code;");
        start(TEAMS).add("Player", "{id:1, team:{id:7, code:'red'}}");
        migrate("Team", teams -> teams.schema().changeKey("code"));

        assertRefused(next, "Player.team", "addField(FieldDefinition.of(\"team.code\"");

        migrate("Player", players -> {
            players.schema().addField(FieldDefinition.of("team.code", String.class));
            players.fill("team.code", row -> "red");
        });
        assertThat(start(next).all("Player").where("team.code = 'red'").count()).isOne();
    }

    @Test
    void keyOfAnotherTypeNeedsItsRelationshipDroppedAndBothEndsConverted() {
        String next = TEAMS.replace("Team { @Key int", "Team { @Key String");
        start(TEAMS).add("Player", "{id:1, team:{id:7}}");
        Consumer<StoredTable> convertKey = teams ->
                teams.schema().convertField(FieldDefinition.of("id", String.class), row -> "t" + row.get("id"));

        assertRefused(next, "Team.id", "convertField(FieldDefinition.of(\"id\"");
        assertThatThrownBy(() -> migrate("Team", convertKey))
                .hasMessageContainingAll("dropRelationship(\"team\")", "find(\"Player\")");

        migrate(
                "Player",
                players -> players.schema()
                        .dropRelationship("team")
                        .convertField(FieldDefinition.of("team.id", String.class), row -> "t" + row.get("team.id")));
        migrate("Team", convertKey);
        assertThat(start(next).all("Player").where("team.id = 't7'").count()).isOne();
    }

    @Test
    void classThatJoinsOrLeavesAHierarchyNeedsItsRowsMoved() {
        String apart = "class Animal { @Key int id; } class Dog { @Key int id; String breed; }";
        String joined = "class Animal { @Key int id; } @Entity class Dog extends Animal { String breed; }";
        start(apart).add("Dog", "{id:1, breed:'pug'}");

        assertRefused(joined, "Dog is stored in the table Dog", "renameTable");
        reopen(Rize.builder().migration(10, store -> {
            StoredTable old = store.tables().get("Dog").schema().renameTable("OldDog");
            var app = new App(Release.of(joined), store);
            old.toList().forEach(row -> app.add("Dog", "{id:" + row.get("id") + ", breed:'" + row.get("breed") + "'}"));
            old.schema().dropTable();
        }));
        assertThat(start(joined).read("Animal", "breed")).containsExactly("pug");

        assertRefused(apart, "Dog is stored in the table Animal", "deleteAll()", "new table Dog");
        reopen(Rize.builder().migration(11, store -> {
            StoredTable animals = store.tables().get("Animal");
            store.tables()
                    .create(
                            "Dog",
                            animals.select("id", "Dog:breed")
                                    .where("[$type] = 'Dog'")
                                    .toTable())
                    .schema()
                    .changeKey("id")
                    .renameField("Dog:breed", "breed");
            animals.where("[$type] = 'Dog'").deleteAll();
        }));
        assertThat(start(apart).read("Dog", "id", "breed")).containsExactly("1 pug");
    }
}

package dev.rize.processor;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class RelationshipTest {
    @Test
    void oneToOneHasAnOwningAndAnInverseSide() {
        var codecs = Model.shop("""
                static class Person {
                    @Key int id;
                    @Relationship(inverse = "holder", orphanRemoval = true) private Card card;
                    @Relationship(inverse = "person", eager = true) Profile profile;
                    Card getCard() { return card; }
                }
                static class Card { @Key int id; @Index(unique = true) @Relationship(orphanRemoval = true) private Person holder; }
                static class Profile { @Key int id; @Relationship(foreignKey = "id") private Person person; }
                """).codecs();

        assertThat(Described.references(codecs.apply("Person").model()))
                .containsExactly("card by holder [CASCADE_REMOVE, ORPHAN_REMOVAL]", "profile by person [EAGER]");
        assertThat(Model.interceptions(codecs.apply("Person"))).containsExactly("getCard/0 loads card");
        assertThat(Described.references(codecs.apply("Card").model()))
                .containsExactly("holder []>[id] [CASCADE_REMOVE, ORPHAN_REMOVAL]");
    }

    @Test
    void collectionsNeedNoInverseAndMayBeSharedOrOrdered() {
        var codecs = Model.shop("""
                record Author(String name) {}
                static class Note { @Key int id; Author by; }
                static class Tag { @Key int id; @NavigationCollection("tags") Set<Order> orders; }
                static class Order {
                    @Key int id;
                    @NavigationCollection(orphanRemoval = true, orderBy = {"~!by.name", "id"}) List<Note> notes;
                    @StoredAs("labels") @NavigationCollection(manyToMany = true, eager = true) Set<Tag> tags;
                }
                """).codecs();

        assertThat(Described.collections(codecs.apply("Order").model()))
                .containsExactly(
                        "notes order !~by.name,id [CASCADE_REMOVE, ORPHAN_REMOVAL]",
                        "tags as labels [EAGER, SET, MANY_TO_MANY]");
        assertThat(Described.collections(codecs.apply("Tag").model())).containsExactly("orders by tags [SET]");
    }
}

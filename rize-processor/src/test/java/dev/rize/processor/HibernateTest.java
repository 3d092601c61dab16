package dev.rize.processor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rize.spi.EntityModel;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Hibernate's own annotations. They are read by name, so declarations of the same names stand in for the library. */
class HibernateTest {
    @Test
    void onDeleteAndUuidGeneratorAreKeptAndHintsAccepted() {
        EntityModel model = entity("""
                @Id @UuidGenerator UUID id;
                @ManyToOne @OnDelete(action = OnDeleteAction.CASCADE) A up;
                @ManyToOne @OnDelete(action = OnDeleteAction.NO_ACTION) A peer;
                @OneToMany(mappedBy = "up") @BatchSize(size = 5) List<A> below;
                """).codecOf("shop.A").model();

        assertThat(Described.fields(model)).containsExactly("id UUID [KEY, GENERATED]");
        assertThat(Described.references(model)).containsExactly("up []>[id] CASCADE [EAGER]", "peer []>[id] [EAGER]");
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            @Formula("a + b") int x;                                       | @Formula on A.x. Rize runs no SQL
            @CreationTimestamp Instant x;                                  | Set the time in a @PrePersist
            @FromALaterVersion int x;                                      | Rize has nothing like it
            @ManyToOne @OnDelete(action = OnDeleteAction.SET_DEFAULT) A x; | Use SET_NULL
            @OneToMany @OnDelete(action = OnDeleteAction.CASCADE) Set<A> x; | the reference that holds the foreign key
            """)
    void theRestIsRefused(String field, String phrase) {
        entity("@Id int id;\n" + field + " // here\n").failsWith("RizeJpa", phrase);
    }

    private static Model entity(String members) {
        Model model = new Model()
                .file("shop.A", Model.JPA + "import org.hibernate.annotations.*; @Entity class A {\n" + members + "}");
        Map.of(
                        "OnDeleteAction", "enum %s { NO_ACTION, CASCADE, SET_DEFAULT }",
                        "OnDelete", "@interface %s { OnDeleteAction action(); }",
                        "BatchSize", "@interface %s { int size(); }",
                        "Formula", "@interface %s { String value(); }",
                        "UuidGenerator", "@interface %s {}",
                        "CreationTimestamp", "@interface %s {}",
                        "FromALaterVersion", "@interface %s {}")
                .forEach((name, declaration) -> model.file(
                        "org.hibernate.annotations." + name, Model.JPA + "public " + declaration.formatted(name)));
        return model;
    }
}

package dev.rize.processor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rize.spi.EntityCodec;
import dev.rize.spi.EntityModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InheritanceTest {
    @Test
    void subtypeBeginsWithItsNearestParent() {
        var codecs = Model.shop("""
                @MappedSuperclass static class Stamped { @Index Instant made; }
                @Index(fields = {"id", "made"}) abstract static class Party extends Stamped { @Key private final Long id = null; }
                abstract static class Named<N> extends Party { N name; }
                @Entity static class Firm extends Named<String> { @Index String vat; }
                @Entity static class Bank extends Firm {}
                """).codecs();
        EntityModel bank = codecs.apply("Bank").model();

        assertThat(codecs.apply("Party").model().parent()).isNull();
        assertThat(codecs.apply("Firm").model().parent())
                .isEqualTo(codecs.apply("Party").type());
        assertThat(bank.parent()).isEqualTo(codecs.apply("Firm").type());
        assertThat(Described.fields(bank))
                .containsExactly("made INSTANT", "id LONG [KEY]", "name STRING", "vat STRING");
        assertThat(Described.indexes(bank)).containsExactly("made", "id,made", "vat");
    }

    @Test
    void abstractCodecReachesSubclassInstancesAndCreatesNone() {
        var codecs = Model.shop("""
                abstract static class Party { @Key private final Long id; Party(Long id) { this.id = id; } }
                @Entity static class Firm extends Party { Firm() { super(1L); } }
                """).codecs();
        EntityCodec<Object> party = codecs.apply("Party");
        Object firm = codecs.apply("Firm").create();

        party.set(firm, 0, 7L);

        assertThat(party.get(firm, 0)).isEqualTo(7L);
        assertThatThrownBy(party::create).hasMessage("Party is abstract");
    }

    @Test
    void permittedSubclassesAreEntitiesAndTargetsMayBeSealed() {
        var codecs = Model.shop("""
                abstract static sealed class Payment { @Key int id; @Relationship(eager = true) Party payer; }
                static final class Cash extends Payment {}
                abstract static sealed class Card extends Payment {}
                static final class Visa extends Card {}
                abstract static class Party { @Key int id; @Relationship private Payment last; }
                @Entity static class Firm extends Party { @NavigationCollection("payer") List<Card> cards; }
                """).codecs();

        assertThat(codecs.apply("Cash").model().needsProxy()).isFalse();
        assertThat(codecs.apply("Visa").model().parent())
                .isEqualTo(codecs.apply("Card").type());
        assertThat(Described.collections(codecs.apply("Firm").model())).containsExactly("cards by payer");
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            static class B extends A { @Key int more; }         | RizeMisplaced | mark A @MappedSuperclass
            @Entity static class B extends A { @Version int v; } | RizeVersion   | B shares the table of the entity A
            static final class B extends S { @Relationship private A a; } | RizeFinal | B.a. Declare it non-sealed, or load
            """)
    void mistakeIsReportedOnItsLine(String subclass, String tag, String phrase) {
        Model.shop("static class A { @Key int id; }\n abstract static sealed class S { @Key int id; }\n"
                        + "static final class T extends S {}\n" + subclass + " // here\n")
                .failsWith(tag, phrase);
    }

    @Test
    void parentThatTheCodecCannotNameIsRefused() {
        new Model()
                .file("base.Root", "class Root { @Key int id; }")
                .file("base.Middle", "public abstract class Middle extends Root {}")
                .file("shop.A", "@Entity class A extends base.Middle {} // here")
                .failsWith("RizeEntityClass", "cannot name Root", "Make that class public");
    }
}

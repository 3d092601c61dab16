package dev.rize.processor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rize.annotation.Moment;
import dev.rize.spi.EntityCodec;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CallbackTest {
    @Test
    void superclassRunsFirstAndAnOverrideOnce() {
        EntityCodec<Object> codec =
                new Model().file("base.Base", """
                        @MappedSuperclass public class Base {
                            protected String log = "";
                            @Callback(Moment.BEFORE_SAVE) private void first() { log += "base "; }
                            @Callback(Moment.BEFORE_SAVE) protected void stamp() { log += "hidden "; }
                        }
                        """).file("shop.A", """
                        class A extends base.Base {
                            @Key int id;
                            @Callback({Moment.BEFORE_SAVE, Moment.AFTER_LOAD}) private int first() { log += "own "; return 0; }
                            @Callback(Moment.BEFORE_SAVE) @Override protected void stamp() { log += "override "; }
                            @Callback(Moment.BEFORE_DELETE) private void veto() { throw new ArithmeticException(); }
                        }
                        """).codecOf("shop.A");
        Object entity = codec.create();

        List.of(Moment.BEFORE_SAVE, Moment.AFTER_SAVE, Moment.AFTER_LOAD).forEach(moment -> codec.call(entity, moment));

        assertThat(codec.get(entity, 0)).isEqualTo("base override own own ");
        assertThat(codec.model().callbacks()).containsOnly(Moment.BEFORE_SAVE, Moment.AFTER_LOAD, Moment.BEFORE_DELETE);
        assertThatThrownBy(() -> codec.call(entity, Moment.BEFORE_DELETE)).isInstanceOf(ArithmeticException.class);
    }

    @Test
    void listenersRunBeforeTheMethodsOfJpa() {
        var codecs = Model.jpa("""
                static class Audit { @PrePersist private void on(Object it) { ((Base) it).log += "audit "; } }
                static class Mail { @PrePersist @PostRemove void on(Base it) { it.log += "mail "; } }
                @MappedSuperclass @EntityListeners(Audit.class)
                static class Base { String log = ""; @Id int id; @PrePersist void stamp() { log += "own"; } }
                @Entity @EntityListeners(Mail.class) static class A extends Base {}
                @Entity @ExcludeSuperclassListeners static class B extends Base {}
                """).codecs();

        assertThat(logOfInsert(codecs.apply("A"))).isEqualTo("audit mail own");
        assertThat(logOfInsert(codecs.apply("B"))).isEqualTo("own");
        assertThat(codecs.apply("A").model().callbacks()).containsOnly(Moment.BEFORE_INSERT, Moment.AFTER_DELETE);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            @Callback(Moment.AFTER_LOAD) static void x() {}           | it is static
            @Callback(Moment.AFTER_LOAD) void x(int i) {}             | it has parameters
            @Callback(Moment.AFTER_LOAD) void x() throws Exception {} | Remove the throws clause
            V v; record V() { @Callback(Moment.AFTER_LOAD) void x() {} } | belongs to an embedded value
            """)
    void mistakeIsReportedOnTheMethod(String method, String phrase) {
        Model.shop("static class A { @Key int id;\n" + method + " // here\n}\n").failsWith("RizeCallback", phrase);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            L(int service) {}              | RizeConstructor | cannot create its listener L
            @PostLoad void on(String s) {} | RizeCallback    | one parameter of type Object or A
            """)
    void unusableListenerIsRefused(String body, String tag, String phrase) {
        Model.jpa("@Entity @EntityListeners(L.class) static class A { @Id int id; } static class L { " + body
                        + " } // here\n")
                .failsWith(tag, phrase);
    }

    private static Object logOfInsert(EntityCodec<Object> codec) {
        Object entity = codec.create();
        codec.call(entity, Moment.BEFORE_INSERT);
        return codec.get(entity, 0);
    }
}

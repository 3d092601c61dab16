package dev.rize.processor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Which methods the proxy is told to intercept, and what is reported where it cannot. */
class LoadingTest {
    private static Model line(String members) {
        return Model.shop("""
                static class Order { @Key int id; String name; String name() { return name; } }
                static class Form { Order order; }
                static class Line {
                    @Key int id;
                    @Relationship private Order order;
                    @Relationship private Line parent;
                """ + members + "}\n");
    }

    private static List<String> interceptions(String members) {
        return Model.interceptions(line(members).codecOf("shop.Shop$Line"));
    }

    @Test
    void methodsLoadTheReferencesTheyRead() {
        assertThat(interceptions("""
                String plain() { return order.name; }
                Object both(int a) { return a > 0 ? this.order : (this).parent; }
                int neither() { return id; }
                Object viaGetter() { return plain(); }
                """)).containsExactly("plain/0 loads order", "both/1 loads order,parent");
    }

    @Test
    void privateMethodsAreFollowedThroughCyclesAndVarargs() {
        assertThat(interceptions("""
                String label() { return ping(1); }
                String other() { return this.join("a", "b", "c"); }
                String overload() { return ping(); }
                private String ping() { return ""; }
                private String ping(int n) { return pong(n); }
                private String pong(int n) { return n > 0 ? ping(n - 1) : order.name; }
                private String join(String... parts) { return "" + parent; }
                """)).containsExactly("label/0 loads order", "other/0 loads parent");
    }

    @Test
    void codeThatRunsLaterLoadsWhenItIsCreated() {
        assertThat(interceptions("""
                Supplier<Order> lambda() { return () -> order; }
                Supplier<String> bound() { return order::name; }
                Supplier<Integer> chained() { return order.name::length; }
                Supplier<Object> helper() { return this::peek; }
                Object anonymous() { return new Object() { public String toString() { return "" + Line.this.order; } }; }
                Object inner() { return new View(); }
                Supplier<Object> factory() { return View::new; }
                private Object peek() { return order; }
                class View { Object show() { return peek(); } }
                """))
                .containsExactlyElementsOf(
                        Stream.of("lambda", "bound", "chained", "helper", "anonymous", "inner", "factory")
                                .map(name -> name + "/0 loads order")
                                .toList());
    }

    @Test
    void shadowedNamesLoadNothing() {
        assertThat(interceptions("""
                Object parameter(Order order) { return order; }
                Object local() { Object order = "", copy = order; return order; }
                Function<Object, Object> lambda() { return order -> order; }
                void each(List<Order> all) { for (Order order : all) { order.name(); } }
                void counted() { for (int order = 0; order < 2; order++) { id += order; } }
                void caught() { try { id++; } catch (RuntimeException order) { throw order; } }
                void resource() { try (var order = new Scanner("")) { order.next(); } }
                Object matched(Object o) { return o instanceof Order order && order.id > 0 ? order : null; }
                Object guarded(Object o) { if (!(o instanceof Order order)) { return null; } return order; }
                Object anonymous() { return new Object() { int order; public String toString() { return order + "" + this.order; } }; }
                Object unrelated(Form form) { return form.order; }
                static class Draft { Order order; Object get() { return this.order; } }
                """)).isEmpty();
    }

    @Test
    void shadowEndsWithItsScope() {
        assertThat(interceptions("""
                Object before() { Object seen = order; Object order = seen; return order; }
                Object after() { { int order = 1; id = order; } return order; }
                void iterable() { for (Object order : List.of(order)) { id++; } }
                Object unmatched(Object o) { if (o instanceof Order order) { return null; } return order; }
                Object otherwise(Object o) { return o instanceof Order order ? null : order; }
                void handler() { try (var order = new Scanner("")) { order.next(); } finally { order.name(); } }
                """)).hasSize(6).allMatch(entry -> entry.endsWith(" loads order"));
    }

    @Test
    void onlyAWriteThatNothingCanPreventSkipsTheLoad() {
        assertThat(interceptions("""
                void setOrder(Order order) { this.order = order; }
                void detach() { order = null; parent = null; }
                Line fluent(Order value) { order = value; id = value.id; return this; }
                void checked(Order order) { this.order = Objects.requireNonNull(order); }
                void late(Order order) { id = order.id; this.order = order; }
                void conditional(Order order) { if (order != null) { this.order = order; } }
                void rereads(Order value) { order = value; order.name(); }
                void indirect(Order order) { link(order); }
                private void link(Order order) { this.order = order; }
                """))
                .containsExactly(
                        "setOrder/1 assigns order",
                        "detach/0 assigns order,parent",
                        "fluent/1 assigns order",
                        "checked/1 loads order",
                        "late/1 loads order",
                        "conditional/1 loads order",
                        "rereads/1 loads order",
                        "indirect/1 loads order");
    }

    @Test
    void setterLoadsWhenAnOverloadSharesItsSignature() {
        assertThat(interceptions("""
                void setOrder(Order order) { this.order = order; }
                void setOrder(int number) { id = number; }
                """)).containsExactly("setOrder/1 loads order");
    }

    @Test
    void superclassSourceIsReadAndSuperCallsAreFollowed() {
        Model model = new Model().file("base.Node", """
                        public abstract class Node<N> {
                            @Key int id;
                            @Relationship private N parent;
                            protected N up() { return parent; }
                            public void setParent(N parent) { this.parent = parent; }
                        }
                        """).file("shop.Folder", """
                        @Entity class Folder extends base.Node<Folder> {
                            Object viaSuper() { return super.up(); }
                            @Override public void setParent(Folder parent) {}
                        }
                        """);

        assertThat(Model.interceptions(model.codecOf("shop.Folder")))
                .containsExactly("up/0 loads parent", "setParent/1 loads parent", "viaSuper/0 loads parent");
    }

    @ParameterizedTest(name = "{0}")
    @ValueSource(
            strings = {
                "final Order get() { return order; }",
                "final void set(Order o) { order = o; }",
                "final Object get() { return peek(); } private Object peek() { return order; }"
            })
    void finalMethodThatTouchesAReferenceIsRefused(String method) {
        line("Object get(int overload) { return null; }\n" + method + " // here\n")
                .failsWith("RizeFinal", "is final and uses Line.order", "Remove final");
    }

    @Test
    void packagePrivateMethodOfAnotherPackageIsRefused() {
        new Model()
                .file("base.Node", """
                        public abstract class Node<N> { @Key int id; @Relationship private N parent;
                            N up() { return parent; } // here
                        }
                        """)
                .file("shop.Folder", "@Entity class Folder extends base.Node<Folder> {}")
                .failsWith("RizeNotOverridable", "Node.up()", "Make the method protected");
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            boolean same(Object o) { return o instanceof Line other && order == other.order; } | `other.order` on line 8
            boolean same(Object o) { var that = (Line) o; return that.order == null; }         | such as getOrder()
            static Object of(Line line) { return line.order; }                                 | `line.order`
            Object inherited() { return parent.order; }                                        | `parent.order`
            Object first(List<Line> all) { return all.get(0).order; }                          | `all.get(0).order`
            void clear(Line line) { line.order = null; }                                       | of another object
            Object of(Line l) { return l.peek(); } private Object peek() { return order; }     | Remove private from peek
            Function<Line, ?> f() { return Line::peek; } private Object peek() { return order; } | `Line::peek`
            static class Copy { Object of(Line line) { return line.order; } }                  | `line.order`
            """)
    void anotherObjectsFieldGetsAWarning(String member, String phrase) {
        line(member + " // here\n").warnsWith("RizeOtherObject", "Line.order", phrase);
    }

    @Test
    void enclosingClassThatReadsAPrivateReferenceGetsAWarning() {
        Model.shop("""
                static class Line { @Key int id;
                    @Relationship private Line parent; // here
                }
                Object show(Line line) { return line.parent; }
                """).warnsWith("RizeOtherObject", "`line.parent` on line 5");
    }

    @Test
    void constructorsAndFreshObjectsGetNoWarning() {
        assertThat(interceptions("""
                Line() {}
                Line(Order order) { this.order = order; }
                static Line of(Order order) { Line line = new Line(); line.order = order; return line; }
                """)).isEmpty();
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            @Relationship Order open;                               | Add getOpen() and call that, or query with include
            @Relationship Order open; void set(Order o) { open = o; } | no method reads it
            transient Supplier<Order> later = () -> order;          | created while the object is constructed
            class View { Object show() { return order; } }          | The inner class View
            """)
    void readThatNoMethodPrecedesGetsAWarning(String member, String phrase) {
        line(member + " // here\n").warnsWith("RizeDirectRead", phrase);
    }

    @Test
    void sourceThatJavaParserCannotReadFallsBackOnAccessors() {
        Model model = Model.shop("""
                static class Line { @Key int id;
                    @Relationship private Line parent; // here
                    Line getParent() { return parent; }
                    void setParent(Line parent) { this.parent = parent; }
                    void localEnum() { enum Color { RED, GREEN } }
                }
                """);

        model.warnsWith("RizeNoSource", "call getParent()");
        assertThat(Model.interceptions(Model.codecIn(Model.load(model.compile()), "shop.Shop$Line")))
                .containsExactly("getParent/0 loads parent", "setParent/1 loads parent");
    }

    @Test
    void privateCallbackThatUsesAReferenceGetsAWarning() {
        line("@Callback(Moment.AFTER_LOAD) private void show() { order.name(); } // here\n")
                .warnsWith("RizeDirectRead", "The private callback Line.show()", "Call getOrder()");
    }

    @Test
    void eagerReferenceIsExemptFromTheRules() {
        assertThat(interceptions("@Relationship(eager = true) Order open; final Order get() { return open; }"))
                .isEmpty();
    }

    @Test
    void suppressWarningsSilencesAFieldAMethodOrAVariable() {
        line("""
                @SuppressWarnings("rize") @Relationship Order open;
                @SuppressWarnings({"unused", "rize"}) static Object of(Line line) { return line.order; }
                static void show(Line line) { @SuppressWarnings("rize") Object seen = line.order; }
                """).compileStrictly();
    }

    @Test
    void suppressWarningsDoesNotSilenceAnError() {
        line("@SuppressWarnings(\"rize\") final Order get() { return order; } // here\n")
                .failsWith("RizeFinal", "get()");
    }
}

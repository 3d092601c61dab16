package dev.rize.proxy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.gson.Gson;
import dev.rize.annotation.Entity;
import dev.rize.annotation.Key;
import dev.rize.annotation.Relationship;
import dev.rize.error.SchemaException;
import dev.rize.spi.EntityCodec;
import dev.rize.spi.EntityModel;
import dev.rize.spi.Proxied;
import dev.rize.spi.ProxyFactory;
import dev.rize.spi.ReferenceLoader;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.ServiceLoader;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ProxyTest {
    static class Order {
        @Key
        public int id;

        public String customer = "Ada";
    }

    abstract static class Owned<O> {
        @Key
        protected int id;

        @Relationship
        private O owner;

        public O getOwner() {
            return owner;
        }

        public void setOwner(O owner) {
            this.owner = owner;
        }

        public O get() {
            return owner;
        }
    }

    interface OrderSource {
        Order get();
    }

    @Entity
    static class Line extends Owned<Order> implements OrderSource {
        private int quantity = 1;

        @Relationship
        private Order order;

        Line() {
            setOrder(null);
        }

        @JsonProperty("parent")
        public Order getOrder() {
            return order;
        }

        public void setOrder(Order order) {
            this.order = order;
        }

        public int getQuantity() {
            return quantity;
        }

        @JsonIgnore
        public String getLabel() {
            return order.customer;
        }

        public List<Order> getRelated() {
            return Arrays.asList(order);
        }

        protected double price(long cents, double rate, String... notes) {
            return order.customer.length() + cents * rate + notes.length;
        }

        String describe(int width) {
            return order.customer + width;
        }

        final String describe(String prefix) {
            return prefix;
        }

        void fail() throws IOException {
            throw new IOException(order.customer);
        }
    }

    static final class Closed {}

    private final EntityCodec<Line> codec = new ProxyTest_Line_Codec();
    private final ProxyFactory factory =
            ServiceLoader.load(ProxyFactory.class).findFirst().orElseThrow();
    private final List<String> calls = new ArrayList<>();
    private final Order stored = new Order();
    private Line line;

    @BeforeEach
    void createProxy() throws ReflectiveOperationException {
        line = factory.define(codec).getConstructor().newInstance();
        ((Proxied) line).rize$loader(new ReferenceLoader() {
            @Override
            public void load(int reference) {
                calls.add("load " + codec.model().references().get(reference).name());
                codec.set(line, codec.model().fields().size() + reference, stored);
            }

            @Override
            public void assign(int reference) {
                calls.add("assign " + codec.model().references().get(reference).name());
            }
        });
    }

    @Test
    void getterLoadsOnlyItsOwnReference() {
        assertThat(line.getOrder()).isSameAs(stored);
        assertThat(calls).containsExactly("load order");
    }

    @Test
    void plainSetterAssignsWithoutLoading() {
        line.setOrder(new Order());
        assertThat(calls).containsExactly("assign order");
    }

    @Test
    void methodThatTouchesNoReferenceLoadsNothing() {
        assertThat(line.getQuantity()).isEqualTo(1);
        assertThat(calls).isEmpty();
    }

    @Test
    void wideAndVariableArgumentsArePassedOn() {
        assertThat(line.price(10L, 0.5, "a", "b")).isEqualTo(10.0);
    }

    @Test
    void packagePrivateMethodLoadsBesideAFinalOverload() {
        assertThat(line.describe("plain")).isEqualTo("plain");
        assertThat(calls).isEmpty();
        assertThat(line.describe(7)).isEqualTo("Ada7");
    }

    @Test
    void checkedExceptionComesThroughUnchanged() {
        assertThatThrownBy(line::fail).isExactlyInstanceOf(IOException.class).hasMessage("Ada");
    }

    @Test
    void inheritedGenericGetterLoads() {
        assertThat(line.getOwner()).isSameAs(stored);
        assertThat(calls).containsExactly("load owner");
    }

    @Test
    void callThroughABridgeLoads() {
        OrderSource source = line;
        assertThat(source.get()).isSameAs(stored);
    }

    @Test
    void proxyWithoutALoaderIsAPlainObject() {
        Line fresh = (Line) ((Proxied) line).rize$create();

        assertThat(fresh).isNotSameAs(line).hasSameClassAs(line);
        assertThat(((Proxied) fresh).rize$loader()).isNull();
        assertThat(fresh.getOrder()).isNull();
        assertThat(((Proxied) line).rize$loader()).isNotNull();
    }

    @Test
    void proxyIsDefinedOnceBesideItsEntity() {
        assertThat(factory.define(codec)).isSameAs(line.getClass());
        assertThat(line.getClass().getName()).isEqualTo(Line.class.getName() + "$RizeProxy");
        assertThat(line.getClass().getClassLoader()).isSameAs(Line.class.getClassLoader());
    }

    @Test
    void jacksonSeesAPlainInstanceWithItsAnnotations() throws IOException {
        ObjectMapper mapper = new ObjectMapper();

        String json = mapper.writeValueAsString(line);

        assertThat(mapper.readTree(json)).isEqualTo(mapper.valueToTree(plainLine()));
        assertThat(json).contains("\"parent\"").doesNotContain("label", "rize");
    }

    @Test
    void gsonSeesAPlainInstance() {
        line.getOrder();
        line.getOwner();
        assertThat(new Gson().toJson(line)).isEqualTo(new Gson().toJson(plainLine()));
    }

    @Test
    void bytesAreForJava17AndNameNoLibrary() {
        byte[] bytes = ProxyWriter.write(Line.class, codec.model());

        assertThat(ByteBuffer.wrap(bytes).getShort(6)).isEqualTo((short) 61);
        assertThat(new String(bytes, StandardCharsets.ISO_8859_1)).doesNotContain("bytebuddy", "ProxyWriter");
    }

    @Test
    void listedMethodsThatDoNotExistAreIgnored() {
        EntityModel model = codec.model();
        List<EntityModel.Method> methods = new ArrayList<>(model.methods());
        methods.add(new EntityModel.Method("order", 0, List.of("order"), List.of()));
        methods.add(new EntityModel.Method("toString", 0, List.of("order"), List.of()));
        EntityModel wider = new EntityModel(
                "Line",
                null,
                null,
                model.fields(),
                model.references(),
                List.of(),
                List.of(),
                model.callbacks(),
                methods);

        assertThat(InterceptedMethod.of(Line.class, wider))
                .isNotEmpty()
                .isEqualTo(InterceptedMethod.of(Line.class, model));
    }

    @Test
    void classMadeFinalAfterProcessingGetsATypedError() {
        EntityCodec<?> stale = (EntityCodec<?>) Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {EntityCodec.class},
                (self, method, arguments) ->
                        method.getName().equals("type") ? Closed.class : method.invoke(codec, arguments));

        assertThatThrownBy(() -> factory.define(stale))
                .isInstanceOf(SchemaException.class)
                .hasMessageContainingAll("Closed", "recompile");
    }

    private Line plainLine() {
        Line plain = new Line();
        plain.setOrder(stored);
        plain.setOwner(stored);
        return plain;
    }
}

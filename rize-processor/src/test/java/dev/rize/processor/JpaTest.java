package dev.rize.processor;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.testing.compile.Compiler;
import com.google.testing.compile.JavaFileObjects;
import dev.rize.annotation.Converter;
import dev.rize.spi.EntityModel;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import org.junit.jupiter.api.Test;

/** What the annotations of JPA become in the model. */
class JpaTest {
    @Test
    void columnsBecomeFields() {
        EntityModel model = Model.jpa("""
                static class Plain { Thread notMapped; }
                @MappedSuperclass static class Base extends Plain { @Id @GeneratedValue Long id; @Version int version; }
                @Entity(name = "E") @Table(name = "`order`", schema = "s") @Cacheable @NamedQuery(name = "n", query = "q")
                @Inheritance(strategy = InheritanceType.JOINED) @SequenceGenerator(name = "g", initialValue = 1)
                static class A extends Base {
                    @Column(name = "e_mail", nullable = false, unique = true, length = 80, updatable = false) String email;
                    @Basic(optional = false) @Lob @Column(columnDefinition = "TEXT") String text;
                    @Enumerated @Column(length = 9) Month month;
                    @ElementCollection @CollectionTable(name = "t", joinColumns = @JoinColumn(name = "a"))
                    @Column(name = "text") @OrderColumn List<String> tags;
                    @dev.rize.annotation.StoredAs("own") @dev.rize.annotation.Index @Column(name = "c") Year year;
                    @Transient Thread worker;
                    @Transient int getDerived() { return 0; }
                }
                """).codecOf("shop.Shop$A").model();

        assertThat(model.storedName()).isEqualTo("order");
        assertThat(Described.fields(model))
                .containsExactly(
                        "id LONG [KEY, GENERATED]",
                        "version INT [PRIMITIVE, VERSION]",
                        "email as e_mail STRING max 80 [REQUIRED, FIXED]",
                        "text STRING [REQUIRED]",
                        "month ENUM",
                        "tags LIST(STRING)",
                        "year as own YEAR");
        assertThat(Described.indexes(model)).containsExactly("email unique", "year");
    }

    @Test
    void tableIndexesFindFieldsByColumn() {
        EntityModel model = Model.jpa("""
                @Embeddable static class Address { String city; String zip; }
                @Entity(name = "Named") @Table(
                    indexes = {@Index(columnList = "LAST_NAME desc, nick ASC"), @Index(columnList = "town", unique = true)},
                    uniqueConstraints = @UniqueConstraint(columnNames = {"big_boss_id", "peer", "zip"}))
                static class A {
                    @Id int id; String lastName; @Column(name = "NICK") String alias;
                    @AttributeOverride(name = "city", column = @Column(name = "town", length = 9)) Address home;
                    @ManyToOne A bigBoss; @ManyToOne @JoinColumn(name = "peer") A friend;
                }
                """).codecOf("shop.Shop$A").model();

        assertThat(model.storedName()).isEqualTo("Named");
        assertThat(Described.fields(model)).endsWith("home {city STRING max 9, zip STRING}");
        assertThat(Described.indexes(model))
                .containsExactly("!lastName,alias", "home.city unique", "bigBoss,friend,home.zip unique");
    }

    @Test
    void relationshipsKeepTheirDefaultsAndCascades() {
        var codecs = Model.jpa("""
                @Entity static class A {
                    @Id int id;
                    @ManyToOne(optional = false, cascade = {CascadeType.PERSIST, CascadeType.MERGE}) B plain;
                    @OneToOne(fetch = FetchType.LAZY, cascade = CascadeType.ALL) @JoinColumn(name = "b", updatable = false)
                    private B one;
                    @ManyToMany @JoinTable(name = "ab", inverseJoinColumns = @JoinColumn(name = "b")) Set<B> many;
                    @OneToMany(orphanRemoval = true) @JoinColumn(name = "owner") @OrderColumn List<B> owned;
                }
                @Entity static class B {
                    @Id int id; String name;
                    @OneToOne(mappedBy = "one") A back;
                    @OneToMany(mappedBy = "plain", fetch = FetchType.EAGER) @OrderBy List<A> all;
                    @ManyToMany(mappedBy = "many") @OrderBy("id DESC") List<A> shared;
                }
                """).codecs();
        EntityModel a = codecs.apply("A").model();
        EntityModel b = codecs.apply("B").model();

        assertThat(Described.references(a))
                .containsExactly("plain []>[id] [REQUIRED, EAGER]", "one as b []>[id] [FIXED, CASCADE_REMOVE]");
        assertThat(Described.indexes(a)).containsExactly("one unique");
        assertThat(Described.collections(a))
                .containsExactly("many [SET, MANY_TO_MANY]", "owned [CASCADE_REMOVE, ORPHAN_REMOVAL]");
        assertThat(Described.references(b)).containsExactly("back by one [EAGER]");
        assertThat(Described.collections(b))
                .containsExactly("all by plain order id [EAGER]", "shared by many order !id");
    }

    @Test
    void joinColumnsFindTheFieldsOnBothSides() {
        var codecs = Model.jpa("""
                record SeatKey(int row, int number) {}
                @Entity @IdClass(SeatKey.class) static class Seat { @Id int row; @Id int number; @Column(name = "c") String code; }
                @Entity static class Box { @EmbeddedId SeatKey key; }
                @Entity static class A {
                    @Id int id; int r; int n;
                    @Column(name = "up_id", insertable = false, updatable = false) Integer upKey;
                    @ManyToOne A up;
                    @ManyToOne @JoinColumn(name = "n", referencedColumnName = "NUMBER", insertable = false, updatable = false)
                    @JoinColumn(name = "r", referencedColumnName = "row", insertable = false, updatable = false) Seat seat;
                    @ManyToOne @JoinColumn(referencedColumnName = "c") Seat coded;
                    @ManyToOne @JoinColumns({
                        @JoinColumn(name = "x", referencedColumnName = "number"),
                        @JoinColumn(name = "y", referencedColumnName = "row")}) Box box;
                }
                """).codecs();
        EntityModel model = codecs.apply("A").model();

        assertThat(codecs.apply("Seat").model().keyClass()).hasToString("class shop.Shop$SeatKey");
        assertThat(Described.fields(model)).endsWith("upKey as up_id INT");
        assertThat(Described.references(model))
                .containsExactly(
                        "up [upKey]>[id] [EAGER]",
                        "seat [n, r]>[number, row] [EAGER]",
                        "coded []>[code] [EAGER]",
                        "box []>[key] [EAGER]");
    }

    @Test
    @SuppressWarnings("unchecked")
    void attributeConvertersAreAdapted() {
        EntityModel model = Model.jpa("""
                @Converter static class YesNo implements AttributeConverter<Boolean, String> {
                    public String convertToDatabaseColumn(Boolean on) { return on ? "Y" : "N"; }
                    public Boolean convertToEntityAttribute(String text) { return text.equals("Y"); }
                }
                @Embeddable static class Flags { Boolean a; @Convert(converter = YesNo.class) Boolean b; }
                @MappedSuperclass static class Base { Boolean old; }
                @Entity @Convert(attributeName = "old", converter = YesNo.class) static class A extends Base {
                    @Id String id;
                    @Convert(attributeName = "a", converter = YesNo.class)
                    @Convert(attributeName = "b", disableConversion = true) Flags flags;
                    @ElementCollection @Convert(attributeName = "key", converter = YesNo.class) Map<Boolean, Flags> map;
                }
                """).codecOf("shop.Shop$A").model();
        var converter = (Converter<Object, Object>) model.fields().get(0).type().converter();

        assertThat(Described.fields(model))
                .containsExactly(
                        "old Boolean>STRING",
                        "id STRING [KEY]",
                        "flags {a Boolean>STRING, b BOOLEAN}",
                        "map MAP(Boolean>STRING, {a BOOLEAN, b Boolean>STRING})");
        assertThat(converter.toStored(true)).isEqualTo("Y");
        assertThat(converter.fromStored("N")).isEqualTo(false);
    }

    @Test
    void annotationsOnPlainGettersCountForTheirFields() {
        EntityModel model = Model.jpa("""
                @Entity static class A {
                    private Long id; private boolean on; private A up; private int cache;
                    @Id public Long getId() { /* the key */ return id; }
                    public void setId(Long key) { id = key; }
                    @Column(name = "active") public boolean isOn() { return this.on; }
                    public void setOn(boolean on) { this.on = on; }
                    @ManyToOne(fetch = FetchType.LAZY) public A getUp() { return up; }
                    @Transient public int getCache() { return cache++; }
                }
                """).codecOf("shop.Shop$A").model();

        assertThat(Described.fields(model)).containsExactly("id LONG [KEY]", "on as active BOOLEAN [PRIMITIVE]");
        assertThat(Described.references(model)).containsExactly("up []>[id]");
    }

    @Test
    void otherProcessorsStillSeeTheAnnotations() {
        Witness witness = new Witness();

        var compilation = Compiler.javac()
                .withProcessors(new RizeProcessor(), witness)
                .compile(JavaFileObjects.forSourceString(
                        "A", Model.JPA + "@Entity class A { @Id int id; @dev.rize.annotation.Index int n; }"));

        assertThat(compilation.generatedSourceFiles()).hasSize(2);
        assertThat(witness.seen).contains("jakarta.persistence.Entity");
    }

    @Test
    void optionLeavesJpaEntitiesAlone() {
        var compilation = Model.jpa("""
                @Entity static class A { @Id int id; @MapsId A up; }
                static class B { @dev.rize.annotation.Key int id; }
                """).compile("-Arize.jpa=false");

        assertThat(compilation.diagnostics()).isEmpty();
        assertThat(compilation.generatedSourceFiles()).hasSize(2);
    }

    private static final class Witness extends AbstractProcessor {
        final List<String> seen = new ArrayList<>();

        @Override
        public Set<String> getSupportedAnnotationTypes() {
            return Set.of("jakarta.persistence.Entity");
        }

        @Override
        public SourceVersion getSupportedSourceVersion() {
            return SourceVersion.latestSupported();
        }

        @Override
        public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
            annotations.forEach(annotation -> seen.add(annotation.toString()));
            return false;
        }
    }
}

package dev.rize.evolution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rize.dynamic.FieldDefinition;
import dev.rize.error.ConstraintException;
import dev.rize.error.SchemaException;
import java.util.List;
import org.junit.jupiter.api.Test;

/** An older application on a file that a newer one has extended. */
class OlderReleaseTest extends OnReleases {
    private static final String OLD_FIRM = """
            record Address(String city) {}
            class Firm { @Key int id; String name; Address seat; List<Address> shops; Map<String, Address> depots; }""";
    private static final String NEW_FIRM = """
            record Address(String zip, String city) {}
            @Index(fields = "seat.zip") @Index(fields = "shops.zip")
            class Firm { @Key int id; @Version int version; @Index(unique = true, ignoreCase = true) String name;
                Address seat; List<Address> shops; Map<String, Address> depots; int staff; }""";
    private static final String OLD_SHOP = "class Tag { @Key int id; } class Post { @Key int id; String title; }";
    private static final String NEW_SHOP = """
            class Tag { @Key int id; }
            class Post { @Key int id; String title; @Relationship(eager = true) Tag main;
                @NavigationCollection(manyToMany = true) List<Tag> tags = new ArrayList<>(); }
            class Remark { @Key int id; @Relationship(onDelete = OnDelete.CASCADE, eager = true) Post post; }
            class Script {
                static void link(Context c) {
                    for (Post post : c.allPost.toList()) {
                        post.main = c.allTag.find(1).get();
                        post.tags.addAll(c.allTag.toList());
                        var remark = new Remark(); remark.id = post.id; remark.post = post; c.allRemark.add(remark);
                    }
                }
                static Object links(Context c) {
                    return c.allPost.toList().stream().map(p -> p.title + p.main.id + p.tags.stream().map(t -> t.id).toList()).toList();
                }
            }""";

    @Test
    void unknownFieldsSurviveUpdatesAlsoInsideEmbeddedValuesListsAndMaps() {
        App older = extendedFirm();

        older.edit(
                "Firm",
                1,
                "{name:'Apex', seat:{city:'Moss'}, shops:[{city:'B'}, {city:'New'}, {city:'A'}], depots:{n:{city:'Alta'}, w:{city:'Voss'}}}");

        App newer = start(NEW_FIRM);
        assertThat(newer.read("Firm", "name", "staff", "version", "seat"))
                .containsExactly("Apex 12 2 Address[zip=01, city=Moss]");
        assertThat(newer.read("Firm", "shops"))
                .containsExactly("[Address[zip=b, city=B], Address[zip=null, city=New], Address[zip=a, city=A]]");
        assertThat(newer.read("Firm", "depots"))
                .containsExactly("{n=Address[zip=90, city=Alta], w=Address[zip=null, city=Voss]}");
    }

    @Test
    void elementThatIsEditedWhereItStandsKeepsItsUnknownFields() {
        extendedFirm().edit("Firm", 1, "{shops:[{city:'A'}, {city:'Bee'}]}");

        assertThat(start(NEW_FIRM).read("Firm", "shops"))
                .containsExactly("[Address[zip=a, city=A], Address[zip=b, city=Bee]]");
    }

    @Test
    void untouchedEntityWritesNothing() {
        assertThat(extendedFirm().edit("Firm", 1, "{}")).isZero();
    }

    @Test
    void unknownIndexesAndUniqueConstraintsStayRight() {
        App older = extendedFirm().add("Firm", "{id:2, name:'Bolt'}");
        older.edit("Firm", 1, "{shops:[{city:'B'}]}");

        assertThatThrownBy(() -> older.add("Firm", "{id:3, name:'ACME'}"))
                .isInstanceOf(ConstraintException.class)
                .hasMessageContaining("unique");
        assertThat(App.read(start(NEW_FIRM).all("Firm").refuseScans().where("seat.zip IS NULL"), "name"))
                .containsExactly("Bolt");
    }

    @Test
    void unknownForeignKeysAndLinksStayRight() {
        start(OLD_SHOP).add("Tag", "{id:1}", "{id:2}", "{id:3}").add("Post", "{id:1, title:'a'}", "{id:2, title:'b'}");
        start(NEW_SHOP).run("link");
        App older = start(OLD_SHOP);

        older.edit("Post", 1, "{title:'c'}");
        older.remove("Tag", 2);
        older.remove("Post", 2);

        assertThatThrownBy(() -> older.remove("Tag", 1))
                .isInstanceOf(ConstraintException.class)
                .hasMessageContaining("Post.main");
        assertThat(table("Remark").count()).isOne();
        assertThat(table("Post.tags").count()).isEqualTo(2);
        assertThat(start(NEW_SHOP).run("links")).isEqualTo(List.of("c1[1, 3]"));
    }

    @Test
    void olderReleaseChangesNoConstraintAndEnforcesItsStricterOnes() {
        String strictName = "class Note { @Key int id; @Required @Size(3) String name; String text; }";
        String strictText = "class Note { @Key int id; String name; @Required String text; }";
        start(strictName).add("Note", "{id:1, name:'abc', text:'t'}");
        start(strictText).add("Note", "{id:2, text:'t'}", "{id:3, name:'longer', text:'t'}");

        App older = start(strictName);

        assertThat(older.read("Note", "name")).containsExactly("abc", "null", "longer");
        for (String refused : List.of("{id:4, text:'t'}", "{id:4, name:'long', text:'t'}", "{id:4, name:'a'}")) {
            assertThatThrownBy(() -> older.add("Note", refused)).as(refused).isInstanceOf(ConstraintException.class);
        }
        assertThat(table("Note").fields())
                .extracting(FieldDefinition::isRequired)
                .containsExactly(true, false, true);
    }

    @Test
    void removedRequiredFieldNoLongerBlocksInserts() {
        start("class Note { @Key int id; @Required @Size(3) String name; String text; }")
                .add("Note", "{id:1, name:'abc'}");

        start("class Note { @Key int id; }").add("Note", "{id:2}");

        assertThat(table("Note").selectAll().toTable().column("name")).containsExactly("abc", null);
    }

    @Test
    void widenedWholeNumberIsReadIfItFits() {
        String narrow =
                "record Part(int n) {} class Count { @Key int id; int total; List<Integer> days; Part part; String note; }";
        start(narrow);
        start(
                        "record Part(long n) {} class Count { @Key int id; long total; List<Long> days; Part part; String note; }")
                .add(
                        "Count",
                        "{id:1, total:7, days:[8], part:{n:9}}",
                        "{id:2, total:5000000000}",
                        "{id:3, days:[5000000000]}",
                        "{id:4, part:{n:5000000000}}");

        App older = start(narrow);

        assertThat(older.edit("Count", 1, "{total:8}")).isOne();
        assertThat(App.read(older.all("Count").where("total = 8"), "days", "part"))
                .containsExactly("[8] Part[n=9]");
        for (int key : new int[] {2, 3, 4}) {
            assertThatThrownBy(() -> older.edit("Count", key, "{note:'x'}"))
                    .isInstanceOf(SchemaException.class)
                    .hasMessageContaining("too large");
        }
    }

    @Test
    void nullInWhatWasAPrimitiveReadsAsZeroAndIsNotWrittenByReading() {
        String primitive = "class Count { @Key int id; int total; }";
        start(primitive);
        start("class Count { @Key int id; Integer total; }").add("Count", "{id:1}");

        App older = start(primitive);

        assertThat(older.read("Count", "total")).containsExactly("0");
        assertThat(older.edit("Count", 1, "{}")).isZero();
    }

    private App extendedFirm() {
        start(OLD_FIRM);
        start(NEW_FIRM).add("Firm", """
                {id:1, name:'Acme', staff:12, seat:{zip:'01', city:'Oslo'},
                 shops:[{zip:'a', city:'A'}, {zip:'b', city:'B'}], depots:{n:{zip:'90', city:'Tromso'}}}""");
        return start(OLD_FIRM);
    }
}

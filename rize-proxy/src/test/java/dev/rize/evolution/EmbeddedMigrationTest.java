package dev.rize.evolution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rize.error.SchemaException;
import java.util.Collections;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Renames and drops inside embedded values, on rows that two releases wrote in different layouts. */
class EmbeddedMigrationTest extends OnReleases {
    private static final String INDEXLESS =
            "class Firm { @Key int id; Address seat; List<Address> shops; Map<String, Address> depots; }";
    private static final String FIRM = "@Index(fields = \"seat.zip\") @Index(fields = \"shops.zip\")" + INDEXLESS;

    @BeforeEach
    void fill() {
        start("record Geo(int lat) {} record Address(String zip, Geo geo) {}" + FIRM)
                .add("Firm", "{id:1, seat:{zip:'01', geo:{lat:59}}, shops:[{zip:'a'}], depots:{n:{zip:'90'}}}");
        start("record Geo(int lat) {} record Address(String fax, Geo geo, String zip) {}" + FIRM)
                .add("Firm", "{id:2, seat:{zip:'02', fax:'f'}}");
    }

    @Test
    void renamedFieldKeepsItsValuesAndItsIndex() {
        migrate(
                "Firm",
                firms -> firms.schema()
                        .renameField("seat.zip", "code")
                        .renameField("shops.zip", "shops.code")
                        .renameField("depots.zip", "code")
                        .renameField("seat.geo.lat", "north")
                        .renameField("seat.fax", "zip"));

        assertThat(table("Firm").indexes())
                .extracting(index -> index.fields().get(0))
                .containsExactlyInAnyOrder("seat.code", "shops.code");
        App next = start("record Geo(int north) {} record Address(String code, String zip, Geo geo) {}" + INDEXLESS);
        assertThat(next.read("Firm", "seat"))
                .containsExactly("Address[code=01, zip=null, geo=Geo[north=59]]", "Address[code=02, zip=f, geo=null]");
        assertThat(next.read("Firm", "shops", "depots"))
                .startsWith("[Address[code=a, zip=null, geo=null]] {n=Address[code=90, zip=null, geo=null]}");
        assertThat(next.all("Firm").refuseScans().where("seat.code = '01'").count())
                .isOne();
    }

    @Test
    void droppedFieldTakesItsValuesAndItsIndex() {
        migrate("Firm", firms -> firms.schema().dropField("seat.zip").dropField("seat.geo"));

        assertThat(table("Firm").selectAll().toTable().column("seat"))
                .containsExactly(Collections.singletonMap("fax", null), Map.of("fax", "f"));
        assertThat(table("Firm").indexes())
                .extracting(index -> index.fields().get(0))
                .containsExactly("shops.zip");
    }

    @Test
    void renameNeedsAFreeNameInTheSameValue() {
        assertThatThrownBy(() -> table("Firm").schema().renameField("seat.zip", "fax"))
                .isInstanceOf(SchemaException.class)
                .hasMessageContaining("there is a field fax");
        assertThatThrownBy(() -> table("Firm").schema().renameField("seat.zip", "shops.code"))
                .isInstanceOf(SchemaException.class)
                .hasMessageContaining("stays in its embedded value");
    }
}

package dev.rize.table.schema;

import dev.rize.encoding.Column;
import dev.rize.encoding.StoredType;
import dev.rize.encoding.Widening;
import dev.rize.error.SchemaException;
import dev.rize.spi.Kind;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** What every stored catalog obeys, and so what the layers above take for granted without checking it for each row. */
final class CatalogRules {
    private CatalogRules() {}

    static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new IllegalStateException(otherwise);
        }
    }

    /** So that no change can commit a catalog that the next reader would refuse. */
    static void checkBeforeWriting(Catalog catalog) {
        try {
            for (Table table : catalog.tables()) {
                check(table);
            }
            checked(catalog, catalog.tables().size());
        } catch (IllegalStateException e) {
            throw new SchemaException(
                    "Cannot change the schema so that " + e.getMessage()
                            + ". Nothing was changed. Convert the field in a migration.",
                    e);
        }
    }

    /** Checks what joins the tables of a catalog that was made of so many. */
    static Catalog checked(Catalog catalog, int tables) {
        require(catalog.tables().size() == tables, "two tables have one name");
        Set<Integer> spaces = new HashSet<>();
        for (Table table : catalog.tables()) {
            require(table.equals(catalog.withId(table.id())), "two tables have one id");
            claim(spaces, table.space());
            for (Index index : table.indexes()) {
                claim(spaces, index.space());
            }
            for (Relation relation : catalog.relationsFrom(table)) {
                checkKey(table, relation.key(), relation.parent());
            }
        }
        return catalog;
    }

    static void check(Table table) {
        checkColumns(table.columns());
        require(table.primary().columns().length > 0 && !table.layouts().isEmpty(), "a table has no key or no layout");
        for (Layout layout : table.layouts()) {
            for (int i = 0; i < layout.columns.length; i++) {
                require(layout.positions[layout.columns[i]] == i, "a layout has a column twice");
                if (layout.outdated[i]) {
                    checkType(layout.types[i]);
                    checkWidening(layout.types[i], table.type(layout.columns[i]));
                }
            }
        }
        require(
                table.layout(table.fullLayout()).columns.length
                        == table.columns().size(),
                "no layout has every column");
        for (Index index : table.indexes()) {
            checkIndex(index, table.columns());
        }
        checkTraits(table, table.traits());
    }

    private static void claim(Set<Integer> spaces, int space) {
        require(space > Catalog.COPY_SPACE && spaces.add(space), "a table or an index has no key space of its own");
    }

    private static void checkColumns(List<Column> columns) {
        Set<String> names = new HashSet<>();
        for (Column column : columns) {
            require(names.add(column.name()), "two columns have one name");
            checkType(column.type());
            column.absent(); // throws for a type that has no zero
        }
    }

    private static void checkType(StoredType type) {
        if (type.element() != null) {
            require(type.kind() != Kind.MAP || type.elements().fields().size() == 2, "a map has no keys and values");
            checkType(type.elements());
        } else if (type.kind() == Kind.RECORD) {
            checkColumns(type.fields());
        }
    }

    private static void checkWidening(StoredType from, StoredType to) {
        require(to.reads(from) || Widening.isLossless(from.kind(), to.kind()), "a column cannot hold its older values");
        if (to.element() != null) {
            checkWidening(from.elements(), to.elements());
        }
        for (Column field : to.fields()) {
            int at = Column.position(from.fields(), field.name());
            if (at >= 0) {
                checkWidening(from.fields().get(at).type(), field.type());
            }
        }
    }

    private static void checkIndex(Index index, List<Column> columns) {
        int collections = 0;
        for (IndexPart part : index.parts()) {
            StoredType type = part.typeIn(columns);
            require(!part.folded() || type.isText(), "an index ignores the case of what is no text");
            require(part.unindexed() == null || type.kind() == Kind.ANY, "an index takes a value for a document");
            collections += part.element() == null ? 0 : 1;
        }
        require(!index.parts().isEmpty() && collections <= 1, "an index has no part, or several collections");
    }

    private static void checkTraits(Table table, Traits traits) {
        int version = table.versionColumn();
        require(
                traits.version() == null
                        || (version != Table.NONE && table.type(version).isWhole()),
                "the version is no number");
        int variant = table.variantColumn();
        require(
                traits.variants().isEmpty()
                        || (variant != Table.NONE && table.type(variant).isText()),
                "no column names the subclass");
        StoredType first = table.primary().type(0);
        require(
                !traits.generatesKey() || first.isWhole() || first.kind() == Kind.UUID || first.kind() == Kind.STRING,
                "the key cannot be generated");
    }

    private static void checkKey(Table child, ForeignKey key, Table parent) {
        int[] own = child.positions(key.columns());
        int[] target = parent.positions(key.targetColumns());
        require(own.length > 0 && own.length == target.length, "a foreign key does not match its target");
        for (int i = 0; i < own.length; i++) {
            require(child.type(own[i]).reads(parent.type(target[i])), "a foreign key has another type than its target");
        }
        for (int cleared : child.positions(key.cleared())) {
            require(cleared != Table.NONE, "a foreign key clears a column that is not there");
        }
    }
}

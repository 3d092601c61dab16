package dev.rize.mapping;

import dev.rize.encoding.JavaValues;
import dev.rize.encoding.StoredType;
import dev.rize.encoding.Values;
import dev.rize.spi.EntityModel;
import dev.rize.spi.EntityModel.Trait;
import dev.rize.spi.Kind;
import dev.rize.spi.ValueType;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Combines two states of an embedded value part by part. All values are in their stored form. */
public final class Parts {
    private Parts() {}

    /** Whether a value has a part, at any depth, that an update leaves as it is. */
    static boolean anyFixed(ValueType<?> type) {
        for (EntityModel.Field part : type.fields()) {
            if (part.traits().contains(Trait.FIXED) || anyFixed(part.type())) {
                return true;
            }
        }
        return false;
    }

    /** A new value with the fixed parts of the stored one. It is null only if there is none to keep. */
    public static @Nullable Object keepFixed(ValueType<?> type, @Nullable Object stored, @Nullable Object value) {
        if (!anyFixed(type) || (stored == null && value == null)) {
            return value;
        }
        List<@Nullable Object> parts = new ArrayList<>();
        boolean empty = value == null;
        for (EntityModel.Field field : type.fields()) {
            Object was = partOf(stored, parts.size());
            Object part = field.traits().contains(Trait.FIXED)
                    ? was
                    : keepFixed(field.type(), was, partOf(value, parts.size()));
            empty &= part == null;
            boolean needsZero = part == null && field.traits().contains(Trait.PRIMITIVE);
            parts.add(needsZero ? JavaValues.storedType(field.type()).zero() : part);
        }
        return empty ? null : parts;
    }

    /** What is stored now, but for the parts that the application has edited since it loaded the value. */
    public static @Nullable Object keepEdits(
            StoredType type, @Nullable Object loaded, @Nullable Object edited, @Nullable Object stored) {
        if (Values.areIdentical(type, loaded, edited)) {
            return stored;
        }
        if (type.kind() != Kind.RECORD || loaded == null || edited == null || stored == null) {
            return edited;
        }
        List<@Nullable Object> parts = new ArrayList<>();
        for (int i = 0; i < type.fields().size(); i++) {
            parts.add(keepEdits(type.fields().get(i).type(), partOf(loaded, i), partOf(edited, i), partOf(stored, i)));
        }
        return parts;
    }

    private static @Nullable Object partOf(@Nullable Object value, int index) {
        return value == null ? null : ((List<?>) value).get(index);
    }
}

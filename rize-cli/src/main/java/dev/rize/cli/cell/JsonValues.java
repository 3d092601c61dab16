package dev.rize.cli.cell;

import dev.rize.cli.read.JsonObjects;
import dev.rize.cli.read.JsonObjects.Digits;
import dev.rize.dynamic.FieldDefinition;
import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Turns JSON into values of a field, for what JSON has no form of its own for. The table checks the rest. */
public final class JsonValues {
    private static final Pattern WHOLE = Pattern.compile("-?\\d+");
    private static final Pattern CODE = Pattern.compile("[-+]?0\\d+(\\.\\d+)?|\\+\\d{7,}|[-+]?\\d+[eE]\\d+");

    /** A float holds every whole number of so many digits. */
    private static final int SAFE_DIGITS = 7;

    private JsonValues() {}

    /**
     * The value that some JSON stands for.
     *
     * @throws IllegalArgumentException with the rest of a sentence about the value, if the field cannot hold it
     */
    public static @Nullable Object fit(FieldDefinition field, @Nullable Object json) {
        Target target = Target.of(field.javaType());
        if (json == null) {
            return null;
        } else if (target == Target.JSON) {
            return composite(field, json);
        } else if (json instanceof Map<?, ?> || json instanceof List<?>) {
            throw new IllegalArgumentException("is not a single value");
        }
        String text = json instanceof Digits number ? number.text() : json.toString();
        if (json instanceof String && target.isNumber() && CODE.matcher(text).matches()) {
            throw LossException.ofCode();
        }
        try {
            return switch (target) {
                case WHOLE, DECIMAL -> new BigDecimal(text);
                case FLOAT, DOUBLE -> WHOLE.matcher(text).matches() ? wholeBinary(target, text) : binary(target, text);
                case BYTES -> bytes(text);
                case INSTANT -> iso(field, text);
                default -> text;
            };
        } catch (NumberFormatException e) {
            throw new IllegalArgumentException("is not a number", e);
        }
    }

    static Number binary(Target target, String text) {
        Number nearest = target == Target.FLOAT ? (Number) Float.valueOf(text) : (Number) Double.valueOf(text);
        if (Double.isInfinite(nearest.doubleValue()) && !text.endsWith("Infinity")) {
            throw new IllegalArgumentException("is too large");
        }
        return nearest;
    }

    /** A fraction is expected to be rounded, but a whole number may be an id. */
    static Number wholeBinary(Target target, String text) {
        Number nearest = binary(target, text);
        if (text.length() > SAFE_DIGITS) {
            var given = new BigDecimal(text);
            if (given.compareTo(new BigDecimal(nearest.doubleValue())) != 0
                    && given.compareTo(new BigDecimal(nearest.toString())) != 0) {
                throw LossException.ofDigits();
            }
        }
        return nearest;
    }

    /** The table reads ISO text itself, but for an instant in the last year at either end, which no date has. */
    static Object iso(FieldDefinition field, String text) {
        try {
            return field.javaType() == Instant.class ? Instant.parse(text) : text;
        } catch (DateTimeException e) {
            return text;
        }
    }

    static byte[] bytes(String text) {
        try {
            return Base64.getDecoder().decode(text);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException("is not Base64", e);
        }
    }

    private static Object composite(FieldDefinition field, Object json) {
        List<FieldDefinition> parts = field.parts();
        if (field.javaType() != Map.class && json instanceof List<?> elements) {
            List<@Nullable Object> values = new ArrayList<>();
            elements.forEach(element -> values.add(fit(parts.get(0), element)));
            return values;
        }
        if (field.javaType() != Map.class || !(json instanceof Map<?, ?> members)) {
            throw new IllegalArgumentException(
                    field.javaType() == Map.class ? "is not a JSON object" : "is not a JSON array");
        }
        Map<@Nullable Object, @Nullable Object> values = new LinkedHashMap<>();
        members.forEach((name, value) -> {
            if (field.type().startsWith("map of")) {
                values.put(keyOf(parts.get(0), (String) name), fit(parts.get(1), value));
            } else {
                values.put(name, fit(partNamed(parts, (String) name), value));
            }
        });
        return values;
    }

    private static @Nullable Object keyOf(FieldDefinition key, String name) {
        return fit(key, Target.of(key.javaType()) == Target.JSON ? JsonObjects.parse(name) : name);
    }

    private static FieldDefinition partNamed(List<FieldDefinition> parts, String name) {
        return parts.stream()
                .filter(part -> part.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("has a member " + name + " that the field lacks"));
    }
}

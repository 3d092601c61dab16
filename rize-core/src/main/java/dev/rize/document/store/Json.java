package dev.rize.document.store;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import dev.rize.encoding.Nearest;
import dev.rize.encoding.StoredType;
import dev.rize.encoding.Tagged;
import dev.rize.error.ConstraintException;
import dev.rize.error.LimitException;
import dev.rize.spi.Kind;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Date;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** JSON text as a tree of natural values, and back. Jackson is loaded only when this class is. */
public final class Json {
    private static final int MAX_DIGITS = 1000;

    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(Tagged.MAX_DEPTH)
                    .maxNumberLength(MAX_DIGITS)
                    .maxStringLength(Integer.MAX_VALUE)
                    .build())
            .build();

    private Json() {}

    /** The one object that some text holds. */
    public static Object parse(String text) {
        try (JsonParser in = FACTORY.createParser(text.startsWith("\uFEFF") ? text.substring(1) : text)) {
            if (in.nextToken() != JsonToken.START_OBJECT) {
                throw new JsonParseException(in, "a document is an object between braces");
            }
            Object document = Objects.requireNonNull(read(in));
            if (in.nextToken() != null) {
                throw new JsonParseException(in, "more follows the object; store each document on its own");
            }
            return document;
        } catch (StreamConstraintsException | NumberFormatException e) {
            throw new LimitException(
                    "The JSON is nested more than " + Tagged.MAX_DEPTH
                            + " levels deep, or has a name or a number of excessive length. Flatten it, or store such a number as text.",
                    e);
        } catch (JsonProcessingException e) {
            JsonLocation at = e.getLocation();
            throw new ConstraintException(
                    "The JSON is not valid at line " + at.getLineNr() + ", column " + at.getColumnNr() + ": "
                            + e.getOriginalMessage() + ". Nothing was stored; mend the text.",
                    e);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Times and other values that JSON lacks are written as the text that reads back as them, and bytes in hexadecimal. */
    public static String write(@Nullable Object tree) {
        var text = new StringWriter();
        try (JsonGenerator out = FACTORY.createGenerator(text)) {
            write(out, tree);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    private static @Nullable Object read(JsonParser in) throws IOException {
        return switch (in.currentToken()) {
            case START_OBJECT -> {
                Map<String, @Nullable Object> fields = new LinkedHashMap<>();
                for (String name = in.nextFieldName(); name != null; name = in.nextFieldName()) {
                    in.nextToken();
                    fields.put(name, read(in));
                }
                yield fields;
            }
            case START_ARRAY -> {
                List<@Nullable Object> elements = new ArrayList<>();
                while (in.nextToken() != JsonToken.END_ARRAY) {
                    elements.add(read(in));
                }
                yield elements;
            }
            case VALUE_NUMBER_INT -> in.getNumberValue();
            case VALUE_NUMBER_FLOAT -> fraction(in.getText());
            case VALUE_TRUE, VALUE_FALSE -> in.getBooleanValue();
            case VALUE_NULL -> null;
            default -> in.getText();
        };
    }

    /** A double, unless that would lose a digit, or the trailing zero of 19.90. */
    private static Number fraction(String text) {
        var exact = new BigDecimal(text);
        if (Math.abs((long) exact.scale()) > 2 * MAX_DIGITS) {
            throw new NumberFormatException("the exponent is too large");
        }
        Double binary = Double.valueOf(text);
        boolean padded = exact.scale() > 1
                && exact.unscaledValue().mod(BigInteger.TEN).signum() == 0
                && text.indexOf('e') < 0
                && text.indexOf('E') < 0;
        return !padded
                        && Nearest.to(binary, StoredType.of(Kind.BIG_DECIMAL)).value() instanceof BigDecimal digits
                        && digits.compareTo(exact) == 0
                ? binary
                : exact;
    }

    private static void write(JsonGenerator out, @Nullable Object value) throws IOException {
        if (value instanceof Tagged.Typed typed) {
            write(out, typed.fields());
        } else if (value instanceof Map<?, ?> fields) {
            out.writeStartObject();
            for (Map.Entry<?, ?> field : fields.entrySet()) {
                out.writeFieldName(textOf(field.getKey()));
                write(out, field.getValue());
            }
            out.writeEndObject();
        } else if (value instanceof Collection<?> elements) {
            out.writeStartArray();
            for (Object element : elements) {
                write(out, element);
            }
            out.writeEndArray();
        } else if (value instanceof BigDecimal
                || value instanceof BigInteger
                || value instanceof Boolean
                || value == null
                || (value instanceof Number number && Double.isFinite(number.doubleValue()))) {
            out.writeRawValue(String.valueOf(value));
        } else {
            out.writeString(textOf(value));
        }
    }

    @SuppressWarnings("JavaUtilDate")
    private static String textOf(@Nullable Object value) {
        if (value instanceof Tagged.Constant constant) {
            return constant.name();
        } else if (value instanceof Tagged.Address address) {
            return address.text();
        }
        return value instanceof byte[] bytes
                ? HexFormat.of().formatHex(bytes)
                : String.valueOf(value instanceof Date date ? date.toInstant() : value);
    }
}

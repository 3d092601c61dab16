package dev.rize.cli.read;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A cursor over the objects of a JSON file: those of an array, or those that follow one another, as in JSON Lines. A value is
 * a map, a list, a string, a boolean, null or {@link Digits}. Not thread-safe.
 */
public final class JsonObjects implements AutoCloseable {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxStringLength(Integer.MAX_VALUE)
                    .build())
            .build();

    /** A number as it was written. */
    public record Digits(String text) {}

    private final JsonParser in;
    private long line;

    public JsonObjects(TextFile file, boolean watched) {
        try {
            in = FACTORY.createParser(file.open(watched));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The next object, or null at the end. */
    public @Nullable Map<String, @Nullable Object> next() {
        try {
            JsonToken token = in.nextToken();
            while (token == JsonToken.END_ARRAY
                    || (token == JsonToken.START_ARRAY
                            && in.getParsingContext().getParent().inRoot())) {
                token = in.nextToken();
            }
            if (token == null) {
                return null;
            }
            line = in.currentTokenLocation().getLineNr();
            if (token != JsonToken.START_OBJECT) {
                throw failure(
                        in.currentTokenLocation(), "this is not an object. Each document has to stand between braces.");
            }
            return object(in);
        } catch (JsonProcessingException e) {
            throw failure(
                    e.getLocation() == null ? in.currentLocation() : e.getLocation(),
                    "the JSON is not valid. " + reason(e) + ".");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The line on which the latest object begins. */
    public long line() {
        return line;
    }

    @Override
    public void close() {
        try {
            in.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /**
     * The one value that some text holds.
     *
     * @throws IllegalArgumentException if it is not JSON
     */
    public static @Nullable Object parse(String text) {
        try (JsonParser in = FACTORY.createParser(text)) {
            in.nextToken();
            Object value = value(in);
            if (in.nextToken() != null) {
                throw new IllegalArgumentException("is not JSON: more follows the value");
            }
            return value;
        } catch (JsonProcessingException e) {
            throw new IllegalArgumentException("is not JSON. " + reason(e), e);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Strict JSON for a value, with each number as it was written. */
    public static String textOf(@Nullable Object value) {
        var text = new StringWriter();
        try (JsonGenerator out = FACTORY.createGenerator(text)) {
            write(out, value);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    private static Map<String, @Nullable Object> object(JsonParser in) throws IOException {
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        for (String name = in.nextFieldName(); name != null; name = in.nextFieldName()) {
            in.nextToken();
            fields.put(name, value(in));
        }
        return fields;
    }

    private static @Nullable Object value(JsonParser in) throws IOException {
        if (!in.hasCurrentToken()) {
            return null;
        }
        return switch (in.currentToken()) {
            case START_OBJECT -> object(in);
            case START_ARRAY -> {
                List<@Nullable Object> elements = new ArrayList<>();
                while (in.nextToken() != JsonToken.END_ARRAY) {
                    elements.add(value(in));
                }
                yield elements;
            }
            case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> new Digits(in.getText());
            case VALUE_TRUE, VALUE_FALSE -> in.getBooleanValue();
            case VALUE_NULL -> null;
            default -> in.getText();
        };
    }

    private static void write(JsonGenerator out, @Nullable Object value) throws IOException {
        if (value instanceof Map<?, ?> fields) {
            out.writeStartObject();
            for (Map.Entry<?, ?> field : fields.entrySet()) {
                out.writeFieldName((String) field.getKey());
                write(out, field.getValue());
            }
            out.writeEndObject();
        } else if (value instanceof List<?> elements) {
            out.writeStartArray();
            for (Object element : elements) {
                write(out, element);
            }
            out.writeEndArray();
        } else if (value instanceof String text) {
            out.writeString(text);
        } else {
            out.writeRawValue(value instanceof Digits number ? number.text : String.valueOf(value));
        }
    }

    /** Without the parser's advice to programmers. */
    private static String reason(JsonProcessingException e) {
        return e.getOriginalMessage()
                .replaceAll("\\[Source: [^;]*; line: (\\d+)(, column: \\d+)?]", "line $1")
                .replaceAll("(: enable|, from) `.*", "");
    }

    private static InputException failure(JsonLocation at, String problem) {
        return new InputException("Line " + at.getLineNr() + ", column " + at.getColumnNr() + ": " + problem);
    }
}

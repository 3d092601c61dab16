package dev.rize.processor.read;

import dev.rize.processor.compiler.AnnotationUse;
import dev.rize.processor.compiler.Lineage;
import dev.rize.processor.model.Jpa;
import dev.rize.processor.model.Roles;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;

/**
 * JPA's {@code @Column} and {@code @Convert} for a field and the parts of its value, which the classes and fields
 * around it may override. Each is found by its dotted path, and that of the field itself is empty.
 */
public record Overrides(Map<String, AnnotationUse> columns, Map<String, AnnotationUse> conversions) {
    static final Overrides NONE = new Overrides(Map.of(), Map.of());

    public static Overrides on(Element element) {
        Map<String, AnnotationUse> columns = new LinkedHashMap<>();
        Map<String, AnnotationUse> conversions = new LinkedHashMap<>();
        Jpa.COLUMN.useOn(element).ifPresent(column -> columns.put("", column));
        for (AnnotationUse override : Jpa.ATTRIBUTE_OVERRIDE.usesOn(element)) {
            override.annotations("column")
                    .forEach(column -> columns.put(override.text("name").orElse(""), column));
        }
        for (AnnotationUse convert : Jpa.CONVERT.usesOn(element)) {
            conversions.put(convert.text("attributeName").orElse(""), convert);
        }
        return new Overrides(columns, conversions);
    }

    /** What the subclasses of a field's own class say, down to the first entity, which settles the field. */
    static Overrides inherited(VariableElement field, TypeElement holder) {
        List<TypeElement> lineage = Lineage.of(holder);
        Overrides found = NONE;
        for (TypeElement step : lineage.subList(lineage.indexOf(Lineage.ownerOf(field)), lineage.size())) {
            found = on(step).over(found);
            if (Roles.isEntity(step)) {
                break;
            }
        }
        return found;
    }

    Optional<AnnotationUse> column() {
        return Optional.ofNullable(columns.get(""));
    }

    Optional<AnnotationUse> conversion() {
        return Optional.ofNullable(conversions.get(""));
    }

    /** Those that apply to one part, with paths that start from it. */
    Overrides within(String part) {
        return new Overrides(within(part, columns), within(part, conversions));
    }

    /** These, and those of {@code weaker} that they leave standing. */
    Overrides over(Overrides weaker) {
        return new Overrides(over(columns, weaker.columns), over(conversions, weaker.conversions));
    }

    private static Map<String, AnnotationUse> within(String part, Map<String, AnnotationUse> all) {
        Map<String, AnnotationUse> inner = new LinkedHashMap<>();
        all.forEach((path, use) -> {
            if (path.equals(part) || path.startsWith(part + ".")) {
                inner.put(path.substring(Math.min(path.length(), part.length() + 1)), use);
            }
        });
        return inner;
    }

    private static Map<String, AnnotationUse> over(
            Map<String, AnnotationUse> stronger, Map<String, AnnotationUse> weaker) {
        Map<String, AnnotationUse> merged = new LinkedHashMap<>(weaker);
        merged.putAll(stronger);
        return merged;
    }
}

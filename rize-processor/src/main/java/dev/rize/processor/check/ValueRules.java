package dev.rize.processor.check;

import dev.rize.processor.compiler.Constructors;
import dev.rize.processor.compiler.Lineage;
import dev.rize.processor.compiler.Problem;
import dev.rize.processor.compiler.Report;
import dev.rize.processor.model.Entity;
import dev.rize.processor.model.Kind;
import dev.rize.processor.model.Member;
import dev.rize.processor.model.StoredType;
import dev.rize.processor.model.Trait;
import javax.lang.model.element.TypeElement;

/** Checks that each stored field, of the entity or of a value that it embeds, can be stored as it asks to be. */
public final class ValueRules {
    private final Entity entity;
    private final Constructors constructors;
    private final Report report;

    public ValueRules(Entity entity, Constructors constructors, Report report) {
        this.entity = entity;
        this.constructors = constructors;
        this.report = report;
    }

    public void check() {
        entity.valuesAndParts().forEach(this::check);
    }

    private void check(Member.Value value) {
        if (value.stored() instanceof StoredType.Unsupported unsupported) {
            refuse(Problem.FIELD_TYPE, value, "Rize cannot store", unsupported.remedy());
            return;
        }
        if (value.field().getConstantValue() != null) {
            report.add(
                    Problem.CONSTANT,
                    value.field(),
                    "%s is a constant, so the compiler copies its value into the code that reads it and a stored value"
                            + " would never be seen. Make it static, or remove final.",
                    value.label());
        }
        if (!(value.stored() instanceof StoredType.Embedded)) {
            checkElementsAreUpdatable(value);
        }
        value.maxSize().ifPresent(size -> checkSize(value, size));
        for (StoredType layer : value.stored().layers()) {
            if (layer instanceof StoredType.Converted converted) {
                checkConverter(value, converted.converter());
            }
        }
    }

    /** Elements and converted values are written whole, with nothing to say which stored one they stand for. */
    private void checkElementsAreUpdatable(Member.Value value) {
        value.withParts()
                .skip(1)
                .filter(part -> part.is(Trait.FIXED))
                .findFirst()
                .ifPresent(part -> report.add(
                        Problem.JPA,
                        value.field(),
                        "Rize cannot keep updatable = false on %s, since %s is written whole. Remove it, or lift it here with @AttributeOverride.",
                        part.label(),
                        value.label()));
    }

    private void checkSize(Member.Value value, int size) {
        if (!value.stored().isContainer() && !value.stored().storedForm().isOneOf(Kind.STRING, Kind.BYTES)) {
            refuse(Problem.SIZE, value, "@Size cannot measure", "Keep it for strings, arrays, collections and maps.");
        } else if (size <= 0) {
            report.add(
                    Problem.SIZE,
                    value.field(),
                    "The @Size of %s is %d. Give a positive size, or remove @Size for no limit.",
                    value.label(),
                    size);
        }
    }

    /** A converter that the codec cannot even name has an error of its own. */
    private void checkConverter(Member.Value value, TypeElement converter) {
        if (Lineage.isVisibleBeside(converter, entity.type())
                && !constructors.isCallableBeside(converter, entity.type())) {
            report.add(
                    Problem.CONSTRUCTOR,
                    value.field(),
                    "The codec of %s cannot create %s, the converter of %s. Make it a concrete, static class with a"
                            + " public constructor without parameters.",
                    entity.name(),
                    converter.getSimpleName(),
                    value.label());
        }
    }

    private void refuse(Problem problem, Member.Value value, String refusal, String remedy) {
        report.add(
                problem,
                value.field(),
                "%s %s, the type of %s. %s",
                refusal,
                Report.nameOf(value.type()),
                value.label(),
                remedy);
    }
}

package dev.rize.processor.read;

import dev.rize.processor.compiler.Constructors;
import dev.rize.processor.compiler.Lineage;
import dev.rize.processor.model.Entity;
import dev.rize.processor.model.Jpa;
import dev.rize.processor.model.Member;
import dev.rize.processor.model.Roles;
import dev.rize.processor.model.Trait;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;

/** The first step: reads a class, from source or compiled, into an {@link Entity}. It reports nothing. */
public final class EntityReader {
    private final Constructors constructors;
    private final ValueReader values;
    private final ReferenceReader references;
    private final CollectionReader collections;
    private final CallbackReader callbacks;
    private final Map<TypeElement, Entity> read = new HashMap<>();

    public EntityReader(ProcessingEnvironment environment, Constructors constructors) {
        this.constructors = constructors;
        this.values = new ValueReader(environment.getTypeUtils(), constructors);
        this.references = new ReferenceReader(values);
        this.collections = new CollectionReader(values);
        this.callbacks = new CallbackReader(environment.getElementUtils());
    }

    public Entity read(TypeElement type) {
        return read.computeIfAbsent(type, this::readAnew);
    }

    private Entity readAnew(TypeElement type) {
        List<VariableElement> fields = Roles.mappedFieldsOf(type);
        List<Member.Reference> toOne = fields.stream()
                .filter(Roles::isReference)
                .map(field -> references.read(type, field))
                .toList();
        List<Member.Children> toMany = fields.stream()
                .filter(Roles::isCollection)
                .map(field -> collections.read(type, field))
                .toList();
        List<Member.Value> stored = values.of(type).stream()
                .map(value -> sharesJoinColumn(value, toOne) ? value.without(Trait.FIXED) : value)
                .toList();
        return new Entity(
                type,
                Lineage.of(type),
                constructors.of(type),
                stored,
                toOne,
                toMany,
                new IndexReader(type, stored, toOne).read(),
                callbacks.read(type));
    }

    /** JPA wants one of two fields on a column to be read-only, which says nothing about the column. */
    private static boolean sharesJoinColumn(Member.Value value, List<Member.Reference> references) {
        return references.stream()
                .filter(reference -> Jpa.toOne(reference.field()).isPresent())
                .anyMatch(reference -> reference.foreignKey().contains(value.name()));
    }
}

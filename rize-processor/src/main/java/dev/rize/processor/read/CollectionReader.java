package dev.rize.processor.read;

import dev.rize.processor.compiler.AnnotationUse;
import dev.rize.processor.compiler.Lineage;
import dev.rize.processor.model.Jpa;
import dev.rize.processor.model.Mapping;
import dev.rize.processor.model.Member;
import dev.rize.processor.model.Sort;
import dev.rize.processor.model.Trait;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;

/** Reads a navigation collection from {@code @NavigationCollection}, or from JPA's annotations. */
final class CollectionReader {
    private final ValueReader values;

    CollectionReader(ValueReader values) {
        this.values = values;
    }

    Member.Children read(TypeElement entity, VariableElement field) {
        TypeMirror type = values.typeOf(entity, field);
        Optional<TypeElement> element = TypeReader.shapeOf(type)
                .flatMap(unused ->
                        Lineage.classOf(((DeclaredType) type).getTypeArguments().get(0)));
        Optional<AnnotationUse> jpa = Jpa.toMany(field);
        Set<Trait> traits;
        String inverse;
        List<Sort> orderBy;
        if (jpa.isPresent()) {
            traits = ReferenceReader.traitsOf(jpa.get(), "LAZY");
            inverse = jpa.get().text("mappedBy").orElse("");
            Trait.MANY_TO_MANY.addTo(traits, Jpa.MANY_TO_MANY.isOn(field) && inverse.isEmpty());
            orderBy =
                    Jpa.ORDER_BY.useOn(field).map(use -> orderIn(use, element)).orElse(List.of());
        } else {
            AnnotationUse use = Mapping.NAVIGATION_COLLECTION.useOn(field).orElseThrow();
            traits = ReferenceReader.traitsOf(List.of(use));
            inverse = use.text("value").orElse("");
            Trait.MANY_TO_MANY.addTo(traits, use.isTrue("manyToMany"));
            orderBy = use.texts("orderBy").stream().map(Sort::parse).toList();
        }
        Trait.SET.addTo(traits, Lineage.isClass(type, Set.class));
        String storedName = Mapping.storedAs(field).orElse(field.getSimpleName().toString());
        return new Member.Children(field, type, storedName, traits, element, inverse, orderBy);
    }

    /** An item of {@code @OrderBy} that names no field means the key. */
    private List<Sort> orderIn(AnnotationUse orderBy, Optional<TypeElement> element) {
        return Sort.parseSql(orderBy.text("value").orElse("")).stream()
                .flatMap(item -> item.path().isEmpty()
                        ? Columns.ofKey(values.ofTarget(element)).keySet().stream()
                                .map(item::at)
                        : Stream.of(item))
                .toList();
    }
}

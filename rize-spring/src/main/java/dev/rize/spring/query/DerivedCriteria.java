package dev.rize.spring.query;

import dev.rize.query.Filter;
import dev.rize.query.Query;
import dev.rize.spring.Query.Action;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.data.domain.Limit;
import org.springframework.data.domain.Sort;
import org.springframework.data.repository.query.Parameters;
import org.springframework.data.repository.query.parser.Part;
import org.springframework.data.repository.query.parser.PartTree;

/** The criteria in a method's name. */
final class DerivedCriteria implements Criteria {
    private final PartTree tree;
    private final List<List<Criterion>> alternatives = new ArrayList<>();

    DerivedCriteria(String name, Class<?> entity, Parameters<?, ?> parameters) {
        tree = new PartTree(name, entity);
        int given = parameters.getNumberOfParameters();
        int needed =
                tree.getParts().stream().mapToInt(Part::getNumberOfArguments).sum();
        if (given != needed) {
            throw new IllegalArgumentException(
                    "Its name takes " + needed + " arguments, and it has " + given + ". Give each condition its own.");
        }
        int next = 0;
        for (PartTree.OrPart alternative : tree) {
            List<Criterion> criteria = new ArrayList<>();
            for (Part part : alternative) {
                if (part.getType() == Part.Type.IN || part.getType() == Part.Type.NOT_IN) {
                    Class<?> type = parameters.toList().get(next).getType();
                    if (!type.isArray() && !Iterable.class.isAssignableFrom(type)) {
                        throw new IllegalArgumentException(
                                "In takes a collection or an array, and not a " + type.getSimpleName() + ".");
                    }
                }
                criteria.add(Criterion.of(part, next));
                next += part.getNumberOfArguments();
            }
            alternatives.add(criteria);
        }
    }

    @Override
    public <T> Query<T> narrow(Query<T> all, List<@Nullable Object> arguments) {
        List<Filter<T>> filters = new ArrayList<>(alternatives.size());
        for (List<Criterion> criteria : alternatives) {
            filters.add(Criterion.all(criteria, 0, arguments));
        }
        return filters.isEmpty() ? all : all.where(Filters.join(filters, (left, right) -> left.or(right)));
    }

    @Override
    public Action action() {
        if (tree.isCountProjection()) {
            return Action.COUNT;
        }
        if (tree.isExistsProjection()) {
            return Action.EXISTS;
        }
        return tree.isDelete() ? Action.DELETE : Action.FIND;
    }

    @Override
    public Sort sort() {
        return tree.getSort();
    }

    @Override
    public Limit limit() {
        return tree.getResultLimit();
    }

    @Override
    public boolean isDistinct() {
        return tree.isDistinct();
    }
}

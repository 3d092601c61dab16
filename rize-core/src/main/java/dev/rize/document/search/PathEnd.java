package dev.rize.document.search;

import dev.rize.error.QueryException;
import dev.rize.query.shape.Member;
import dev.rize.query.shape.Scope;
import dev.rize.query.shape.Shape;
import dev.rize.query.tree.Term.Path;
import dev.rize.spi.Kind;
import java.util.Objects;

/**
 * Where a path leads from some class.
 *
 * @param last the last member on it that a class declares
 * @param isOpen whether it ends in a value whose type no class declares
 */
record PathEnd(Member last, boolean isOpen) {
    static PathEnd of(Shape shape, Path path) {
        Scope scope = new Scope(shape);
        Member member = null;
        for (String name : path.names()) {
            if (member != null && member.isMany()) {
                throw new QueryException(member.name() + " is a collection, so " + path
                        + " has no single value. Test its elements, as a filter string or anyMatch does.");
            }
            member = scope.member(name);
            if (member instanceof Member.Value value && value.type().kind() == Kind.ANY) {
                return new PathEnd(member, true);
            }
            scope = member.inside();
        }
        return new PathEnd(Objects.requireNonNull(member), false);
    }
}

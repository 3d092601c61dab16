package dev.rize.query.text;

import dev.rize.encoding.CaseFold;
import dev.rize.error.LimitException;
import dev.rize.query.shape.Member;
import dev.rize.query.shape.Scope;
import dev.rize.query.tree.Condition;
import dev.rize.query.tree.Conditions;
import dev.rize.query.tree.Term;
import dev.rize.query.tree.Term.Path;
import dev.rize.spi.Kind;
import dev.rize.spi.ValueType;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The members that a word of a filter names.
 *
 * @param collections the collections on the way, each from the element of the one before
 * @param path the rest of the way
 */
record Named(List<Path> collections, Path path, Member member) {
    /** What a word names. */
    static Named of(Scope root, Token word, Lexer lexer) {
        if (!word.isWord()) {
            throw lexer.expected("the name of a field", word);
        }
        return Objects.requireNonNull(resolve(root, word, lexer));
    }

    /** What a word names, or null if it names nothing. */
    static @Nullable Named ifAny(Scope root, Token word) {
        return resolve(root, word, null);
    }

    private static @Nullable Named resolve(Scope root, Token word, @Nullable Lexer errors) {
        if (word.names().size() > Conditions.MAX_DEPTH && errors != null) {
            throw new LimitException("A path has more than " + Conditions.MAX_DEPTH + " steps. Shorten it.");
        }
        List<Path> collections = new ArrayList<>(0);
        List<String> names = new ArrayList<>();
        Member member = null;
        int position = word.position();
        // A field of a result table is named after the whole path that it was selected by.
        String whole = String.join(".", word.names());
        boolean isOneName =
                word.names().size() > 1 && find(root, word.names().get(0)) == null && find(root, whole) != null;
        for (String name : isOneName ? List.of(whole) : word.names()) {
            Scope scope = member == null ? root : member.inside();
            if (member != null && member.isMany()) {
                collections.add(new Path(names));
                names = new ArrayList<>();
            }
            member = names.size() + collections.size() < Conditions.MAX_DEPTH ? find(scope, name) : null;
            if (member == null) {
                if (errors == null) {
                    return null;
                }
                throw errors.error(position, scope.lacks(name));
            }
            names.add(member.name());
            position += word.type() == Token.Type.NAME ? 0 : name.length() + 1;
        }
        return new Named(collections, new Path(names), Objects.requireNonNull(member));
    }

    /** A field's name cannot hold a space, but the name that it is stored under can. */
    private static @Nullable Member find(Scope scope, String name) {
        Member member = scope.find(name);
        if (member != null || name.indexOf(' ') < 0) {
            return member;
        }
        String folded = CaseFold.of(name);
        return scope.members().values().stream()
                .filter(each -> each instanceof Member.Value value
                        && CaseFold.of(value.column().substring(value.column().indexOf(':') + 1))
                                .equals(folded))
                .findFirst()
                .orElse(null);
    }

    /** The type of its value, or null for a navigation. */
    @Nullable
    ValueType<?> type() {
        return member instanceof Member.Value value ? value.type() : null;
    }

    /** Whether it is a value of a document that no class declares. */
    boolean isOpen() {
        return member instanceof Member.Value value && value.type().kind() == Kind.ANY;
    }

    boolean isText() {
        return member instanceof Member.Value value
                && (value.type().kind() == Kind.STRING || value.type().kind() == Kind.ENUM || isOpen());
    }

    /** Its value, without its letter case if that is asked for and it has one. */
    Term term(boolean ignoreCase) {
        return ignoreCase && isText() ? new Term.Folded(path) : path;
    }

    /** Holds if a condition on the path does, for some element of each collection on the way. */
    Condition forAny(Condition condition) {
        Condition whole = condition;
        for (int i = collections.size() - 1; i >= 0; i--) {
            whole = Conditions.any(collections.get(i), whole);
        }
        return whole;
    }
}

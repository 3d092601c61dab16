package dev.rize.query.text;

import dev.rize.encoding.CaseFold;
import java.util.List;

/**
 * A piece of a filter string.
 *
 * @param text a word as written, the content of quotes, or a sign
 * @param names for a word, its parts between dots, without their brackets
 */
record Token(Type type, String text, List<String> names, int position) {
    enum Type {
        WORD,
        /** A word with brackets, which is always a name. */
        NAME,
        QUOTED,
        SIGN,
        END
    }

    boolean is(String keywordOrSign) {
        return (type == Type.WORD || type == Type.SIGN)
                && text.length() == keywordOrSign.length()
                && CaseFold.of(text).equals(keywordOrSign);
    }

    boolean isWord() {
        return type == Type.WORD || type == Type.NAME;
    }
}

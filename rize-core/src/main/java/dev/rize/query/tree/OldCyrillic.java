package dev.rize.query.tree;

import dev.rize.encoding.CaseFold;
import dev.rize.query.tree.RegexTokens.Role;
import dev.rize.query.tree.RegexTokens.Token;
import java.util.List;

/**
 * Keeps nine old forms of Cyrillic letters from RE2/J, which loops for ever when it looks for their other cases. Where
 * case is ignored they equal their modern forms, so those take their place in both expression and text.
 */
final class OldCyrillic {
    private static final int FIRST = 0x1C80;
    private static final int LAST = 0x1C88;

    private OldCyrillic() {}

    static String replacedIn(List<Token> expression) {
        var replaced = new StringBuilder();
        for (Token token : expression) {
            if (token.high() < FIRST || token.low() > LAST || token.low() > token.high()) {
                replaced.append(token.text());
            } else if (token.role() == Role.IN_CLASS) {
                appendRanges(token, replaced);
            } else {
                replaced.append(RegexTokens.escaped(CaseFold.of(token.low())));
            }
        }
        return replaced.toString();
    }

    static String replacedIn(String text) {
        char[] replaced = null;
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) >= FIRST && text.charAt(i) <= LAST) {
                replaced = replaced == null ? text.toCharArray() : replaced;
                replaced[i] = (char) CaseFold.of(text.charAt(i));
            }
        }
        return replaced == null ? text : new String(replaced);
    }

    /** Each letter is written as a range, so that a hyphen after it does not make one. */
    private static void appendRanges(Token range, StringBuilder replaced) {
        if (range.low() < FIRST) {
            replaced.append(range.text(), 0, range.text().lastIndexOf('-') + 1).append(RegexTokens.escaped(FIRST - 1));
        }
        for (int point = Math.max(FIRST, range.low()); point <= Math.min(LAST, range.high()); point++) {
            replaced.append(range(CaseFold.of(point), CaseFold.of(point)));
        }
        if (range.high() > LAST) {
            replaced.append(range(LAST + 1, range.high()));
        }
    }

    private static String range(int low, int high) {
        return RegexTokens.escaped(low) + "-" + RegexTokens.escaped(high);
    }
}

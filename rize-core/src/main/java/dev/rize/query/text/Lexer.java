package dev.rize.query.text;

import dev.rize.error.LimitException;
import dev.rize.error.QueryException;
import dev.rize.query.shape.Scope;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** Splits a filter or sort string into tokens, one ahead of the parser, and words its errors. */
final class Lexer {
    private static final int MAX_LENGTH = 1 << 20;
    private static final int EXCERPT = 30;
    private static final String SIGNS = "()=<>!~,?";
    private static final List<String> PAIRS = List.of("<>", "!=", "<=", ">=", "~=", "==");

    private final String what;
    private final String text;
    private int at;
    private Token next;

    /** Reads text that messages call a filter or a sort string. */
    Lexer(String what, String text) {
        if (text.length() > MAX_LENGTH
                || (text.length() > MAX_LENGTH / 3 && text.getBytes(StandardCharsets.UTF_8).length > MAX_LENGTH)) {
            throw new LimitException("The " + what + " is longer than 1 MiB. Bind long values and lists with ?.");
        }
        this.what = what;
        this.text = text;
        next = scan();
    }

    Token peek() {
        return next;
    }

    Token take() {
        Token taken = next;
        next = scan();
        return taken;
    }

    /** Takes the next token if it is this keyword, given in lower case, or this sign. */
    boolean accept(String keywordOrSign) {
        boolean found = next.is(keywordOrSign);
        if (found) {
            take();
        }
        return found;
    }

    void expect(String keywordOrSign, String description) {
        if (!accept(keywordOrSign)) {
            throw expected(description, next);
        }
    }

    QueryException expected(String description, Token found) {
        return error(
                found.position(),
                "expected " + description + ", but found "
                        + (found.type() == Token.Type.END ? "the end" : "\"" + Scope.shortened(found.text()) + "\"")
                        + ".");
    }

    /** Positions count from 1 in messages. */
    QueryException error(int position, String problem) {
        int from = Math.max(0, position - EXCERPT);
        int to = Math.min(text.length(), position + EXCERPT);
        var excerpt = new StringBuilder(from > 0 ? "..." : "");
        int caret = excerpt.length() + position - from;
        for (int i = from; i < to; i++) {
            excerpt.append(Character.isISOControl(text.charAt(i)) ? ' ' : text.charAt(i));
        }
        return new QueryException("At position " + (position + 1) + " of the " + what + ": " + problem + "\n  "
                + excerpt + (to < text.length() ? "..." : "") + "\n  " + " ".repeat(caret) + "^");
    }

    private Token scan() {
        while (at < text.length() && isSpace(text.charAt(at))) {
            at++;
        }
        int start = at;
        if (at == text.length()) {
            return new Token(Token.Type.END, "", List.of(), start);
        }
        char first = text.charAt(at);
        if (first == '\'') {
            return new Token(Token.Type.QUOTED, enclosed('\''), List.of(), start);
        }
        if (SIGNS.indexOf(first) < 0) {
            return word();
        }
        at += at + 1 < text.length() && PAIRS.contains(text.substring(at, at + 2)) ? 2 : 1;
        return new Token(Token.Type.SIGN, text.substring(start, at), List.of(), start);
    }

    private Token word() {
        int start = at;
        List<String> names = new ArrayList<>(1);
        var name = new StringBuilder();
        boolean bracketed = false;
        while (at < text.length()
                && !isSpace(text.charAt(at))
                && SIGNS.indexOf(text.charAt(at)) < 0
                && text.charAt(at) != '\'') {
            char letter = text.charAt(at);
            if ("\"`\u2018\u2019\u201c\u201d".indexOf(letter) >= 0) {
                throw error(at, "text goes between plain single quotes, as in 'Oslo', and a name between brackets.");
            } else if (letter == '[') {
                if (!name.isEmpty()) {
                    break;
                }
                name.append(enclosed(']'));
                bracketed = true;
            } else if (text.charAt(at++) == '.') {
                names.add(name.toString());
                name.setLength(0);
            } else {
                name.append(letter);
            }
        }
        names.add(name.toString());
        return new Token(bracketed ? Token.Type.NAME : Token.Type.WORD, text.substring(start, at), names, start);
    }

    /** What stands between the opening sign and the closing one, which is doubled to stand for itself. */
    private String enclosed(char close) {
        int start = at++;
        var content = new StringBuilder();
        while (true) {
            int end = text.indexOf(close, at);
            if (end < 0) {
                throw error(
                        start,
                        "expected a closing " + close + " for this " + text.charAt(start) + ". Write " + close + close
                                + " for one that is part of the text.");
            }
            content.append(text, at, end);
            at = end + 1;
            if (at == text.length() || text.charAt(at) != close) {
                return content.toString();
            }
            content.append(text.charAt(at++));
        }
    }

    private static boolean isSpace(char letter) {
        return Character.isWhitespace(letter) || Character.isSpaceChar(letter);
    }
}

package dev.rize.cli.cell;

import dev.rize.cli.read.Cell;
import java.util.Locale;

/** A position in a cell, from which digits, signs and words are taken. Not thread-safe. */
final class Scanner {
    private char[] text = new char[0];
    private int end;

    int at;

    /** The value of the latest {@link #digits}. */
    int number;

    void start(Cell cell) {
        text = cell.chars();
        at = cell.from();
        end = cell.to();
    }

    boolean atEnd() {
        return at == end;
    }

    /** The next character, or 0 at the end. */
    char peek() {
        return at < end ? text[at] : 0;
    }

    boolean take(char c) {
        boolean there = at < end && text[at] == c;
        at += there ? 1 : 0;
        return there;
    }

    /** Takes spaces, and says whether there were any. */
    boolean spaces() {
        int start = at;
        while (at < end && (text[at] == ' ' || text[at] == '\u00A0' || text[at] == '\u202F')) {
            at++;
        }
        return at > start;
    }

    /** Takes up to nine digits, and returns how many. */
    int digits() {
        int start = at;
        int value = 0;
        for (; at < end && at - start < 9 && text[at] >= '0' && text[at] <= '9'; at++) {
            value = value * 10 + (text[at] - '0');
        }
        number = value;
        return at - start;
    }

    /** Takes ASCII letters, and returns them in lower case. */
    String word() {
        int start = at;
        while (at < end && (text[at] | 0x20) >= 'a' && (text[at] | 0x20) <= 'z') {
            at++;
        }
        return at == start ? "" : new String(text, start, at - start).toLowerCase(Locale.ROOT);
    }

    /** Takes all that is left. */
    String rest() {
        String rest = new String(text, at, end - at);
        at = end;
        return rest;
    }
}

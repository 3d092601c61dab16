package dev.rize.cli.terminal;

import java.io.IOException;
import java.io.Writer;
import java.util.HexFormat;

/** Spells out the characters that a terminal would obey, or that would reorder the text around them. */
public final class Printable {
    private Printable() {}

    /** The text on one line. */
    public static String of(String text) {
        var shown = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            append(shown, text.charAt(i));
        }
        return shown.toString();
    }

    /** Lets line feeds through, and a carriage return before one. */
    static Writer keepingLines(Writer out) {
        return new Writer() {
            private boolean afterReturn;

            @Override
            public void write(char[] text, int offset, int length) throws IOException {
                var shown = new StringBuilder(length);
                for (int i = offset; i < offset + length; i++) {
                    if (afterReturn && text[i] != '\n') {
                        Printable.append(shown, '\r');
                    }
                    afterReturn = text[i] == '\r';
                    if (text[i] == '\n') {
                        shown.append(System.lineSeparator());
                    } else if (!afterReturn) {
                        Printable.append(shown, text[i]);
                    }
                }
                out.append(shown);
            }

            @Override
            public void flush() throws IOException {
                out.flush();
            }

            @Override
            public void close() throws IOException {
                flush();
            }
        };
    }

    /** The columns that printable text takes on a screen. */
    static int width(String text) {
        int width = 0;
        for (int i = 0; i < text.length(); ) {
            int point = text.codePointAt(i);
            i += Character.charCount(point);
            int type = Character.getType(point);
            width += type == Character.NON_SPACING_MARK || type == Character.ENCLOSING_MARK || type == Character.FORMAT
                    ? 0
                    : isWide(point) ? 2 : 1;
        }
        return width;
    }

    /** The East Asian scripts, their full-width forms, and emoji. */
    private static boolean isWide(int point) {
        return (point >= 0x1100 && point <= 0x115F)
                || (point >= 0x2E80 && point <= 0xA4CF)
                || (point >= 0xAC00 && point <= 0xD7A3)
                || (point >= 0xF900 && point <= 0xFAFF)
                || (point >= 0xFF00 && point <= 0xFF60)
                || (point >= 0x1F300 && point <= 0x1FAFF)
                || (point >= 0x20000 && point <= 0x3FFFD);
    }

    private static void append(StringBuilder shown, char c) {
        if (c == '\n' || c == '\r' || c == '\t') {
            shown.append(c == '\n' ? "\\n" : c == '\r' ? "\\r" : "\\t");
        } else if (Character.isISOControl(c) || (c >= 0x2028 && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069)) {
            shown.append("\\u").append(HexFormat.of().toHexDigits(c));
        } else {
            shown.append(c);
        }
    }
}

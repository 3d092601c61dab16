package dev.rize.cli.cell;

/** What stands before the fraction of a number. The other mark then sets thousands apart. */
public enum DecimalMark {
    POINT('.'),
    COMMA(',');

    final char sign;

    DecimalMark(char sign) {
        this.sign = sign;
    }
}

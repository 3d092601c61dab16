package dev.rize.cli.cell;

import dev.rize.cli.read.Cell;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import org.jspecify.annotations.Nullable;

/** Reads a cell as a date, a time of day or both, and holds what it found until the next. Not thread-safe. */
final class Moment {
    private static final int MAX_OFFSET = 18 * 3600;

    /** What a cell holds. */
    enum Form {
        DATE,
        TIME,
        DATE_TIME,
        /** With Z, UTC or GMT. */
        UTC,
        OFFSET,
        ZONE
    }

    final DatePart date;
    private final Scanner in = new Scanner();
    private long nanoOfDay;
    private int offset;
    private ZoneId zone = ZoneOffset.UTC;

    Moment(Spelling spelling) {
        date = new DatePart(spelling);
    }

    /** The form of the cell, or null if it has none. Whether its date exists is for {@link DatePart#fits} to say. */
    @Nullable
    Form read(Cell cell) {
        in.start(cell);
        nanoOfDay = 0;
        offset = 0;
        if (!date.read(in)) {
            in.start(cell);
            // 3:45 is as likely the length of a song.
            return cell.to() - cell.from() > 4 && readTime() && in.atEnd() ? Form.TIME : null;
        } else if (in.atEnd()) {
            return Form.DATE;
        }
        in.take(',');
        if (!(in.take('T') || in.take('t') || in.spaces()) || !readTime()) {
            return null;
        }
        return in.atEnd() ? Form.DATE_TIME : readZone();
    }

    LocalTime time() {
        return LocalTime.ofNanoOfDay(nanoOfDay);
    }

    LocalDateTime dateTime() {
        return date.date().atTime(time());
    }

    /** A time without an offset is in UTC. */
    OffsetDateTime withOffset() {
        return dateTime().atOffset(ZoneOffset.ofTotalSeconds(offset));
    }

    ZonedDateTime withZone(Form form) {
        return form == Form.ZONE
                ? withOffset().atZoneSameInstant(zone)
                : withOffset().toZonedDateTime();
    }

    private boolean readTime() {
        int width = in.digits();
        int hour = in.number;
        if (width < 1 || width > 2 || !in.take(':') || in.digits() != 2) {
            return false;
        }
        int minute = in.number;
        int second = 0;
        long nanos = 0;
        if (in.take(':')) {
            second = in.digits() == 2 ? in.number : 60;
            if (in.take('.') || in.take(',')) {
                int places = in.digits();
                second = places == 0 ? 60 : second;
                for (nanos = in.number; places < 9; places++) {
                    nanos *= 10;
                }
            }
        }
        hour = in.atEnd() ? hour : ofHalfDay(hour);
        nanoOfDay = ((hour * 60L + minute) * 60 + second) * 1_000_000_000 + nanos;
        return hour < 24 && minute < 60 && second < 60;
    }

    /** Takes AM or PM, if one follows. */
    private int ofHalfDay(int hour) {
        int start = in.at;
        in.spaces();
        String word = in.word();
        if (word.equals("am") || word.equals("pm")) {
            return hour > 12 ? 24 : hour % 12 + (word.equals("pm") ? 12 : 0);
        }
        in.at = start;
        return hour;
    }

    private @Nullable Form readZone() {
        in.spaces();
        String word = in.word();
        boolean utc = word.equals("z") || word.equals("utc") || word.equals("gmt");
        boolean signed = in.peek() == '+' || in.peek() == '-';
        if ((!utc && !(signed && word.isEmpty())) || (signed && !readOffset())) {
            return null;
        } else if (in.atEnd()) {
            return signed ? Form.OFFSET : Form.UTC;
        }
        String name = in.rest();
        if (!name.startsWith("[") || !name.endsWith("]")) {
            return null;
        }
        try {
            zone = ZoneId.of(name.substring(1, name.length() - 1));
            return Form.ZONE;
        } catch (DateTimeException unknown) {
            return null;
        }
    }

    private boolean readOffset() {
        int sign = in.peek() == '-' ? -1 : 1;
        in.at++;
        int width = in.digits();
        int hours = width == 4 ? in.number / 100 : in.number;
        int minutes = width == 4 ? in.number % 100 : sixtieths();
        int seconds = sixtieths();
        offset = sign * ((hours * 60 + minutes) * 60 + seconds);
        return (width == 1 || width == 2 || width == 4)
                && minutes < 60
                && seconds < 60
                && Math.abs(offset) <= MAX_OFFSET;
    }

    /** Takes a colon and two digits, if a colon follows. */
    private int sixtieths() {
        if (!in.take(':')) {
            return 0;
        }
        return in.digits() == 2 ? in.number : 60;
    }
}

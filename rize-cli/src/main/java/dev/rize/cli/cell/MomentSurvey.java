package dev.rize.cli.cell;

import dev.rize.cli.cell.Moment.Form;
import dev.rize.cli.read.Cell;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZonedDateTime;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the cells of a column are as dates and times, and which orders of day and month they leave possible. */
final class MomentSurvey {
    private static final DateOrder[] ORDERS = DateOrder.values();

    private final Moment moment;
    private final Set<Form> forms = EnumSet.noneOf(Form.class);
    private final boolean takesAnyForm;

    /** A bit for each order. */
    private int orders = (1 << ORDERS.length) - 1;

    boolean dependsOnOrder;
    boolean shortYears;

    /** The first cell that is another date in another order. */
    @Nullable
    Example doubtful;

    MomentSurvey(Spelling spelling, boolean takesAnyForm) {
        this.moment = new Moment(spelling);
        this.takesAnyForm = takesAnyForm;
    }

    /** Returns false if the cell is no date or time like those before it. */
    boolean add(Cell cell, long line) {
        Form form = moment.read(cell);
        if (form == null || (form != Form.TIME && !addDate(moment.date, cell, line))) {
            return false;
        }
        return !forms.add(form) || takesAnyForm || type() != null;
    }

    /** The only order that fits every cell, if only one does. */
    @Nullable
    DateOrder order() {
        return Integer.bitCount(orders) == 1 ? firstOrder() : null;
    }

    DateOrder firstOrder() {
        return ORDERS[Integer.numberOfTrailingZeros(orders)];
    }

    boolean allows(DateOrder order) {
        return (orders & order.bit) != 0;
    }

    /** The class that holds every cell exactly, if there is one. */
    @Nullable
    Class<?> type() {
        if (forms.contains(Form.TIME)) {
            return forms.size() == 1 ? LocalTime.class : null;
        } else if (EnumSet.of(Form.DATE, Form.DATE_TIME).containsAll(forms)) {
            return forms.contains(Form.DATE_TIME) ? LocalDateTime.class : LocalDate.class;
        } else if (forms.contains(Form.DATE) || forms.contains(Form.DATE_TIME)) {
            return null;
        }
        return forms.contains(Form.ZONE)
                ? ZonedDateTime.class
                : forms.contains(Form.OFFSET) ? OffsetDateTime.class : Instant.class;
    }

    private boolean addDate(DatePart date, Cell cell, long line) {
        shortYears |= date.hasShortYear();
        if (!date.dependsOnOrder()) {
            return date.fits(DateOrder.YMD);
        }
        int fitting = 0;
        for (DateOrder order : ORDERS) {
            fitting |= allows(order) && date.fits(order) ? order.bit : 0;
        }
        if (fitting == 0) {
            return false;
        }
        orders = fitting;
        dependsOnOrder = true;
        if (doubtful == null && date.isOpenToDoubt()) {
            doubtful = new Example(line, cell.trimmed());
        }
        return true;
    }
}

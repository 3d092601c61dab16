package dev.rize.querying;

import dev.rize.query.Lambda;
import java.util.ArrayList;
import java.util.List;

/** A part of the table of lambdas. Each row says how it has to run. */
abstract class LambdaRows {
    /**
     * @param place the file and line
     * @param indexed whether it must find its rows without a scan
     * @param unread whether the plan must name a part that only the lambda can tell
     * @param selective whether it must accept some pets and reject others
     */
    record Row(String place, Lambda<Pet> lambda, boolean indexed, boolean unread, boolean selective) {}

    final List<Row> rows = new ArrayList<>();

    /** Wholly read, and run on an index. */
    final void indexed(Lambda<Pet> lambda) {
        add(lambda, true, false);
    }

    /** Wholly read, but no index can help. */
    final void scanned(Lambda<Pet> lambda) {
        add(lambda, false, false);
    }

    /** Run on an index, with a part that is not read. */
    final void partly(Lambda<Pet> lambda) {
        add(lambda, true, true);
    }

    /** Scanned, because of a part that is not read. */
    final void unread(Lambda<Pet> lambda) {
        add(lambda, false, true);
    }

    /** Lets the last row accept every pet, or none. */
    final void allOrNone() {
        Row last = rows.remove(rows.size() - 1);
        rows.add(new Row(last.place, last.lambda, last.indexed, last.unread, false));
    }

    private void add(Lambda<Pet> lambda, boolean indexed, boolean unread) {
        var caller = StackWalker.getInstance()
                .walk(frames -> frames.skip(2).findFirst().orElseThrow());
        rows.add(new Row(caller.getFileName() + ":" + caller.getLineNumber(), lambda, indexed, unread, true));
    }
}

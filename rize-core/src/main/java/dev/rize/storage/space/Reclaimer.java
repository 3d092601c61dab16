package dev.rize.storage.space;

import dev.rize.storage.page.Extent;
import java.util.ArrayList;
import java.util.List;

/**
 * Holds retired pages back for as long as a pinned version can reach them.
 *
 * <p>Pages wait on one pin within their lifetime, and are looked at again only when that pin is let go. So an old
 * reader holds back what existed at its version, and nothing that came and went later.
 */
public final class Reclaimer {
    private final PageSink sink;

    /** Ascending by version. */
    private final List<Pin> pins = new ArrayList<>();

    public Reclaimer(PageSink sink) {
        this.sink = sink;
    }

    /** Starts to respect a pin, which is newer than all before it and can gain no holder once it has none. */
    public void watch(Pin pin) {
        if (pin.isHeld()) {
            pins.add(pin);
        }
    }

    void retire(Retired retired) {
        int low = 0;
        int high = pins.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (pins.get(middle).version < retired.birth()) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        if (low < pins.size() && pins.get(low).version < retired.death()) {
            pins.get(low).held.add(retired);
        } else {
            sink.release(retired.pages());
        }
    }

    /** Releases what only the pins that have lost their holders could reach. */
    public void sweep() {
        for (int i = pins.size() - 1; i >= 0; i--) {
            if (!pins.get(i).isHeld()) {
                drop(i);
            }
        }
    }

    /** Ignores from now on every pin but one, because their holders have been ended. */
    public void dropAllBut(long version) {
        for (int i = pins.size() - 1; i >= 0; i--) {
            if (pins.get(i).version != version) {
                drop(i);
            }
        }
    }

    private void drop(int index) {
        Pin pin = pins.remove(index);
        for (Retired retired : pin.held) {
            retire(retired);
        }
        pin.held.clear();
    }

    /** The pages that are held back. */
    public List<Extent> held() {
        List<Extent> extents = new ArrayList<>();
        for (Pin pin : pins) {
            for (Retired retired : pin.held) {
                extents.add(retired.pages());
            }
        }
        return extents;
    }
}

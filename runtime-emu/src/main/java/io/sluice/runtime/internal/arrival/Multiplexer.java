package io.sluice.runtime.internal.arrival;

import io.sluice.core.io.InputException;
import io.sluice.runtime.task.Application;
import io.sluice.runtime.task.Task;
import java.util.function.BooleanSupplier;

/** What an application's runtime must offer for several applications to share it. */
public interface Multiplexer {
    boolean hasEnded(Task task);

    /** Lets time pass until the condition holds or the date comes. The date may be infinite. */
    void waitUntil(BooleanSupplier condition, double date);

    /** Adds a figure to the run's statistics. */
    void report(String name, double value);

    /** Returns the seconds, if an application can sleep for them. */
    static double requireDuration(double seconds) {
        if (!(seconds >= 0) || Double.isInfinite(seconds)) {
            throw new IllegalArgumentException("cannot sleep for " + seconds + " s");
        }
        return seconds;
    }

    static Multiplexer of(Application application) {
        if (application instanceof Multiplexer multiplexer) {
            return multiplexer;
        }
        throw new InputException("applications cannot arrive inside another application", "Do not nest arrivals");
    }
}

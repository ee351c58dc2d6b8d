package io.sluice.validation.internal.report;

import org.jspecify.annotations.Nullable;

/** A task or a copy, filled in as the run goes. Dates are in seconds. */
abstract sealed class Activity permits TaskRun, CopyRun {
    double start;
    double end;

    /** How many of its kind ended before it. */
    int order;

    /** The one that ended later; the first among equals. */
    static @Nullable Activity later(@Nullable Activity first, @Nullable Activity second) {
        return first == null || (second != null && second.end > first.end) ? second : first;
    }
}

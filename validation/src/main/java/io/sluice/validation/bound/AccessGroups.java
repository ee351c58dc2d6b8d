package io.sluice.validation.bound;

import io.sluice.runtime.task.AccessMode;
import java.util.Arrays;

/**
 * For each piece of data, the dates of its latest group: consecutive reads, consecutive commuting updates, or one other
 * access. They are in arrays by id, which programs tend to sweep in order, so the processor can fetch them ahead.
 */
final class AccessGroups {
    private static final byte READS = 0;
    private static final byte COMMUTES = 1;
    private static final byte ALONE = 2;

    private byte[] kinds = new byte[0];
    private double[] begins = new double[0];
    private double[] ends = new double[0];

    // Commuting updates go in any order, but one at a time. So any set of them ends no sooner than its earliest
    // start plus its total duration; these two describe the best such set found so far.
    private double[] queueStarts = new double[0];
    private double[] queueSeconds = new double[0];

    /** Returns when the access can begin. */
    double join(int data, AccessMode mode) {
        if (data >= kinds.length) {
            grow(64 + data + data / 2);
        }
        byte kind = mode == AccessMode.READ ? READS : mode == AccessMode.COMMUTE ? COMMUTES : ALONE;
        if (kind != kinds[data] || kind == ALONE) {
            kinds[data] = kind;
            begins[data] = ends[data];
            if (kind == COMMUTES) {
                queueStarts[data] = ends[data];
                queueSeconds[data] = 0;
            }
        }
        return begins[data];
    }

    /** Returns when the group can end, now that it has this task. */
    double extend(int data, double start, double seconds) {
        if (kinds[data] == COMMUTES) {
            enqueue(data, start, seconds);
        }
        if (start + seconds > ends[data]) {
            ends[data] = start + seconds;
        }
        return ends[data];
    }

    private void enqueue(int data, double start, double seconds) {
        double sharedStart = Math.min(queueStarts[data], start);
        if (start >= queueStarts[data] + queueSeconds[data]) {
            queueStarts[data] = start;
            queueSeconds[data] = seconds;
        } else if (sharedStart + seconds >= queueStarts[data]) {
            queueStarts[data] = sharedStart;
            queueSeconds[data] += seconds;
        }
        ends[data] = Math.max(ends[data], queueStarts[data] + queueSeconds[data]);
    }

    private void grow(int capacity) {
        kinds = Arrays.copyOf(kinds, capacity);
        begins = Arrays.copyOf(begins, capacity);
        ends = Arrays.copyOf(ends, capacity);
        queueStarts = Arrays.copyOf(queueStarts, capacity);
        queueSeconds = Arrays.copyOf(queueSeconds, capacity);
    }
}

package io.sluice.core;

import java.util.Arrays;

/**
 * Events by date, then by order of scheduling. Those of one date form a chain, and a binary heap orders the chains, so
 * workers in lockstep cost no sifting. An event keeps one slot while it is queued, and all that moves is numbers, which
 * spares cache misses and the collector's write barrier.
 */
final class EventQueue {
    private static final int NONE = -1;
    private static final int DATE_HASH_BITS = 8;

    // By slot.
    private Event[] events = new Event[0];
    private double[] dateOf = new double[0];
    private int[] previous = new int[0];

    /** In its chain, or among the free slots. */
    private int[] next = new int[0];

    /** The place in the heap, for the first of a chain. */
    private int[] placeOf = new int[0];

    // By place in the heap.
    private int[] firstSlots = new int[0];
    private double[] dates = new double[0];
    private long[] sequences = new long[0];

    /** By hash of date, the latest event scheduled. A date that lost its entry starts a second, later chain. */
    private final int[] latestSlots = new int[1 << DATE_HASH_BITS];

    private int freeSlot = NONE;
    private int chains;
    private long nextSequence;

    EventQueue() {
        Arrays.fill(latestSlots, NONE);
    }

    boolean isEmpty() {
        return chains == 0;
    }

    double firstDate() {
        return chains == 0 ? Double.POSITIVE_INFINITY : dates[0];
    }

    boolean holds(Event scheduled) {
        return scheduled.queueIndex < events.length && events[scheduled.queueIndex] == scheduled;
    }

    /** Adds the event, or moves it if it is already queued. */
    void put(Event event, double date) {
        int slot = event.queueIndex;
        if (slot == Event.UNSCHEDULED) {
            slot = takeSlot();
            events[slot] = event;
            event.queueIndex = slot;
        } else {
            unlink(slot);
        }
        int hash = hash(date);
        int latest = latestSlots[hash];
        latestSlots[hash] = slot;
        dateOf[slot] = date;
        next[slot] = NONE;
        if (latest != NONE && dateOf[latest] == date) {
            next[latest] = slot;
            previous[slot] = latest;
        } else {
            previous[slot] = NONE;
            settle(chains++, slot, date, nextSequence++);
        }
    }

    Event removeFirst() {
        int slot = firstSlots[0];
        Event first = events[slot];
        free(first, slot);
        return first;
    }

    void remove(Event event) {
        free(event, event.queueIndex);
    }

    private void free(Event event, int slot) {
        unlink(slot);
        event.queueIndex = Event.UNSCHEDULED;
        events[slot] = null;
        next[slot] = freeSlot;
        freeSlot = slot;
    }

    private void unlink(int slot) {
        int before = previous[slot];
        int after = next[slot];
        if (after != NONE) {
            previous[after] = before;
        } else if (latestSlots[hash(dateOf[slot])] == slot) {
            latestSlots[hash(dateOf[slot])] = before;
        }
        if (before != NONE) {
            next[before] = after;
        } else if (after != NONE) {
            placeOf[after] = placeOf[slot];
            firstSlots[placeOf[slot]] = after;
        } else if (placeOf[slot] != --chains) {
            settle(placeOf[slot], firstSlots[chains], dates[chains], sequences[chains]);
        }
    }

    /** Adding zero makes -0.0 hash like the 0.0 that it equals. */
    private static int hash(double date) {
        return (int) (Double.doubleToRawLongBits(date + 0.0) * 0x9E3779B97F4A7C15L >>> (Long.SIZE - DATE_HASH_BITS));
    }

    private int takeSlot() {
        if (freeSlot == NONE) {
            grow();
        }
        int slot = freeSlot;
        freeSlot = next[slot];
        return slot;
    }

    private void grow() {
        int former = events.length;
        int capacity = Math.max(64, 2 * former);
        events = Arrays.copyOf(events, capacity);
        dateOf = Arrays.copyOf(dateOf, capacity);
        previous = Arrays.copyOf(previous, capacity);
        next = Arrays.copyOf(next, capacity);
        placeOf = Arrays.copyOf(placeOf, capacity);
        firstSlots = Arrays.copyOf(firstSlots, capacity);
        dates = Arrays.copyOf(dates, capacity);
        sequences = Arrays.copyOf(sequences, capacity);
        for (int slot = capacity - 1; slot >= former; slot--) {
            next[slot] = freeSlot;
            freeSlot = slot;
        }
    }

    private void settle(int start, int slot, double date, long sequence) {
        int hole = start;
        while (hole > 0 && !precedes((hole - 1) >>> 1, date, sequence)) {
            hole = fill(hole, (hole - 1) >>> 1);
        }
        if (hole == start) {
            for (int child = 2 * hole + 1; child < chains; child = 2 * hole + 1) {
                if (child + 1 < chains && precedes(child + 1, dates[child], sequences[child])) {
                    child++;
                }
                if (!precedes(child, date, sequence)) {
                    break;
                }
                hole = fill(hole, child);
            }
        }
        store(hole, slot, date, sequence);
    }

    private boolean precedes(int place, double date, long sequence) {
        return dates[place] < date || (dates[place] == date && sequences[place] < sequence);
    }

    private int fill(int hole, int from) {
        store(hole, firstSlots[from], dates[from], sequences[from]);
        return from;
    }

    private void store(int place, int slot, double date, long sequence) {
        firstSlots[place] = slot;
        dates[place] = date;
        sequences[place] = sequence;
        placeOf[slot] = place;
    }
}

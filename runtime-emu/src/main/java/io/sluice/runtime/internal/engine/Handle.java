package io.sluice.runtime.internal.engine;

import io.sluice.runtime.internal.memory.ManagedData;
import io.sluice.runtime.internal.memory.MemorySystem;
import io.sluice.runtime.scheduler.TaskQueue;
import io.sluice.runtime.task.AccessMode;
import io.sluice.runtime.task.DataSpec;
import io.sluice.runtime.task.Shape;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Registered data, and the order in which tasks may access it. Consecutive reads, or consecutive commuting updates,
 * form a group; any other access is a group by itself. Groups go one after another, so a count of the current group
 * and a queue of later accesses stand in for all dependency edges, and a finished task is referred to by nothing.
 */
class Handle extends ManagedData {
    private static final int[] NO_TICKETS = {};
    private static final int END_OF_GROUP = -1;

    final Shape shape;
    final int shapeHash;

    /** The one commuting task that may run, and the others of its group that are otherwise ready. */
    @Nullable
    Job commuteHolder;

    @Nullable
    TaskQueue<TaskJob> commuteWaiters;

    /**
     * The {@linkplain WaitingJobs tickets} of the later accesses, from {@code head} to {@code tail}, with a mark after
     * each group but the last.
     */
    private int[] later = NO_TICKETS;

    private int head;
    private int tail;

    /** Of the newest group, which is the current one if none waits. */
    private AccessMode newestMode = AccessMode.READ;

    private int groupSize;

    Handle(int id, DataSpec spec, MemorySystem owner) {
        super(id, spec, owner);
        this.shape = spec.shape();
        this.shapeHash = shape.hashCode();
    }

    /** Records an access, and returns whether it may go ahead at once. */
    final boolean addAccess(int ticket, AccessMode mode) {
        boolean joinsNewest = mode == newestMode && (mode == AccessMode.READ || mode == AccessMode.COMMUTE);
        newestMode = mode;
        if (head == tail && (groupSize == 0 || joinsNewest)) {
            groupSize++;
            return true;
        }
        if (tail + 2 > later.length) {
            makeRoom();
        }
        if (head < tail && !joinsNewest) {
            later[tail++] = END_OF_GROUP;
        }
        later[tail++] = ticket;
        return false;
    }

    /** Ends one access of the current group. After the last, admits the next group and lists the jobs now ready. */
    final void endAccess(WaitingJobs waiting, List<Job> nowReady) {
        if (--groupSize > 0 || head == tail) {
            return;
        }
        while (head < tail) {
            int ticket = later[head++];
            if (ticket == END_OF_GROUP) {
                return;
            }
            groupSize++;
            waiting.grantTurn(ticket, nowReady);
        }
        later = NO_TICKETS;
        head = 0;
        tail = 0;
    }

    private void makeRoom() {
        int waiting = tail - head;
        later = Arrays.copyOfRange(later, head, head + 2 * waiting + 4);
        head = 0;
        tail = waiting;
    }
}

package io.sluice.runtime.internal.memory;

import io.sluice.runtime.machine.Memory;
import java.util.List;
import java.util.function.BiPredicate;

/** What failures do to the memories. Only a run whose resources change makes one. */
public final class Outages {
    /** Hears of each copy from its first byte until it ends or is cut. */
    public interface CopyWatcher {
        void copyStarted(Memory from, Memory to);

        void copyStopped(Memory from, Memory to, boolean arrived);
    }

    private final MemoryNode[] nodes;
    private final Sources sources;
    private final Coherence coherence;
    private final Bus bus;

    Outages(MemoryNode[] nodes, Sources sources, Coherence coherence, Bus bus) {
        this.nodes = nodes;
        this.sources = sources;
        this.coherence = coherence;
        this.bus = bus;
    }

    public void watch(CopyWatcher watcher) {
        bus.watch(watcher);
    }

    /**
     * Forgets every request, except the copies under way between memories that still reach each other, which go on for
     * no task in particular. Each waiting task must then be fetched again.
     */
    public void resetRequests(List<? extends ManagedData> allData, BiPredicate<Memory, Memory> connected) {
        sources.restrictTo(connected);
        for (ManagedData data : allData) {
            resetRequests(data, connected);
            for (Copy copy = data.home(); copy != null; copy = copy.nextCopy) {
                while (copy.reservations > 0) {
                    copy.unreserve();
                }
            }
        }
    }

    public void erase(Memory memory, List<? extends ManagedData> allData) {
        for (ManagedData data : allData) {
            Copy copy = data.findCopy(nodes[memory.id()]);
            if (copy != null && copy.isValid()) {
                data.discard(copy);
            }
        }
    }

    public boolean hasNoCopy(ManagedData data) {
        Copy copy = data.home();
        while (copy != null && !copy.isValid()) {
            copy = copy.nextCopy;
        }
        return copy == null;
    }

    /** Makes the data as it was when registered: in RAM, and nowhere else. */
    public void reload(ManagedData data) {
        resetRequests(data, (from, to) -> false);
        data.grantOwnership(data.home());
    }

    /** Lets a task whose requests were reset be prefetched again. */
    public void forgetPrefetch(DataUser task) {
        task.prefetched = false;
        task.prefetches = null;
    }

    private void resetRequests(ManagedData data, BiPredicate<Memory, Memory> connected) {
        Request next = data.oldestRequest;
        while (next != null) {
            Request request = next;
            next = request.newer;
            Copy source = request.source;
            if (request.state != Request.State.IN_FLIGHT || source == null) {
                coherence.drop(request);
            } else if (connected.test(source.node.memory, request.target.node.memory)) {
                disown(request);
            } else {
                bus.cut(request);
                coherence.drop(request);
            }
        }
    }

    private static void disown(Request request) {
        request.target.unclaimedRequests += request.user == null ? 0 : 1;
        request.user = null;
        request.awaited = false;
        request.takesOwnership = false;
        request.reserves = false;
        request.cancelled = false;
        request.followers = null;
        request.firstHop = null;
    }
}

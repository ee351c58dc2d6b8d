package io.sluice.runtime.internal.memory;

import io.sluice.runtime.machine.CopyEstimate;
import io.sluice.runtime.machine.Machine;
import io.sluice.runtime.machine.Memory;
import java.util.Arrays;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/** Chooses where data is copied from, and predicts how long that takes. */
final class Sources {
    private static final CopyEstimate NO_DIRECT_PATH = new CopyEstimate(0, 0);

    /** Up to this many copies, a search is as quick as {@link NearestCopies}. */
    private static final int MOST_SEARCHED = 8;

    /** The table of estimates starts afresh at this size, which is every pair of 4096 hosts. */
    private static final int MOST_ESTIMATES = 1 << 24;

    private final Machine machine;
    private final MemoryNode[] nodes;
    private @Nullable BiPredicate<Memory, Memory> connected;

    /** By source, then destination, as a scheduler tries few sources with every destination. Filled on first use. */
    private final @Nullable CopyEstimate[] @Nullable [] estimates;

    private @Nullable NearestCopies nearest;
    private CopyEstimate latest = NO_DIRECT_PATH;
    private int rows;

    Sources(Machine machine, MemoryNode[] nodes) {
        this.machine = machine;
        this.nodes = nodes;
        this.estimates = new CopyEstimate[nodes.length][];
    }

    /** The memory with a valid copy and the quickest direct path, the lowest on ties; else the last, through RAM. */
    MemoryNode choose(ManagedData data, MemoryNode destination) {
        MemoryNode best = nodes[0];
        for (long valid = data.validInFirstNodes; valid != 0; valid &= valid - 1) {
            best = better(best, nodes[Long.numberOfTrailingZeros(valid)], data, destination);
        }
        for (Copy copy = nodes.length > Long.SIZE ? data.home() : null; copy != null; copy = copy.nextCopy) {
            if (copy.node.bit == 0 && copy.isValid()) {
                best = better(best, copy.node, data, destination);
            }
        }
        return best;
    }

    private MemoryNode better(MemoryNode best, MemoryNode later, ManagedData data, MemoryNode destination) {
        if (best == later || !data.isValidIn(best)) {
            return later;
        }
        double bestSeconds = hopSeconds(best, destination, data.bytes);
        boolean wins =
                bestSeconds == Double.POSITIVE_INFINITY || hopSeconds(later, destination, data.bytes) < bestSeconds;
        return wins ? later : best;
    }

    /** From now on, memories that are not connected copy through RAM. */
    void restrictTo(BiPredicate<Memory, Memory> test) {
        connected = test;
        nearest = null;
        rows = 0;
        Arrays.fill(estimates, null);
    }

    boolean isDirect(MemoryNode from, MemoryNode to) {
        return estimate(from, to) != NO_DIRECT_PATH;
    }

    /** Nothing if the data is there or on its way, even behind other requests. */
    double expectedSeconds(ManagedData data, MemoryNode destination) {
        if (data.bytes == 0 || data.isValidIn(destination)) {
            return 0;
        }
        Copy local = data.oldestRequest == null ? null : data.findCopy(destination);
        if (local != null && local.inboundRequests > 0) {
            return 0;
        }
        if (data.otherCopies > MOST_SEARCHED && nodes.length > Long.SIZE) {
            nearest = nearest == null ? new NearestCopies(this, nodes) : nearest;
            double seconds = nearest.seconds(data, destination);
            if (seconds < Double.POSITIVE_INFINITY) {
                return seconds;
            }
        }
        MemoryNode source = choose(data, destination);
        if (isDirect(source, destination)) {
            return hopSeconds(source, destination, data.bytes);
        }
        MemoryNode ram = nodes[0];
        return hopSeconds(source, ram, data.bytes) + hopSeconds(ram, destination, data.bytes);
    }

    double hopSeconds(MemoryNode from, MemoryNode to, long bytes) {
        CopyEstimate estimate = estimate(from, to);
        return estimate == NO_DIRECT_PATH
                ? Double.POSITIVE_INFINITY
                : estimate.latencySeconds() + estimate.secondsPerByte() * bytes;
    }

    private CopyEstimate estimate(MemoryNode from, MemoryNode to) {
        @Nullable CopyEstimate[] row = estimates[from.id];
        CopyEstimate estimate = row == null ? null : row[to.id];
        return estimate != null ? estimate : learn(from, to);
    }

    private CopyEstimate learn(MemoryNode from, MemoryNode to) {
        @Nullable CopyEstimate[] row = estimates[from.id];
        if (row == null) {
            if (++rows > MOST_ESTIMATES / nodes.length) {
                Arrays.fill(estimates, null);
                rows = 1;
            }
            row = new CopyEstimate[estimates.length];
            estimates[from.id] = row;
        }
        boolean cut = connected != null && from.id != 0 && to.id != 0 && !connected.test(from.memory, to.memory);
        CopyEstimate estimate = cut
                ? NO_DIRECT_PATH
                : machine.directCopyEstimate(from.memory, to.memory).orElse(NO_DIRECT_PATH);
        // Most routes of a cluster are alike, and share one object.
        if (estimate != NO_DIRECT_PATH) {
            boolean alike = latest != NO_DIRECT_PATH
                    && estimate.latencySeconds() == latest.latencySeconds()
                    && estimate.secondsPerByte() == latest.secondsPerByte();
            latest = alike ? latest : estimate;
            estimate = latest;
        }
        row[to.id] = estimate;
        return estimate;
    }
}

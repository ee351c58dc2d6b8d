package io.sluice.runtime.internal.memory;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * How far each memory of a large platform is from data that many hold. A scheduler asks this of every memory for every
 * task, so searching the holders each time would cost hosts times holders. Here each holder is looked at once.
 */
final class NearestCopies {
    /** Sixty-four megabytes of distances. */
    private static final int MOST_DISTANCES = 1 << 23;

    private final Sources sources;
    private final MemoryNode[] nodes;

    /** From the least recently used. */
    private final Map<ManagedData, Distances> known = new LinkedHashMap<>(16, 0.75f, true);

    private static final class Distances {
        final double[] seconds;
        BitSet holders = new BitSet();
        int stateChanges;

        Distances(int memories) {
            seconds = new double[memories];
        }
    }

    NearestCopies(Sources sources, MemoryNode[] nodes) {
        this.sources = sources;
        this.nodes = nodes;
    }

    /** The quickest direct copy; infinite if no holder has a direct path. */
    double seconds(ManagedData data, MemoryNode destination) {
        Distances distances = known.get(data);
        if (distances == null) {
            if (known.size() > MOST_DISTANCES / nodes.length) {
                known.remove(known.keySet().iterator().next());
            }
            distances = new Distances(nodes.length);
            known.put(data, distances);
        }
        if (distances.stateChanges != data.stateChanges) {
            update(distances, data);
        }
        return distances.seconds[destination.id];
    }

    private void update(Distances distances, ManagedData data) {
        BitSet holders = new BitSet();
        for (Copy copy = data.home(); copy != null; copy = copy.nextCopy) {
            holders.set(copy.node.id, copy.isValid());
        }
        BitSet counted = distances.holders;
        int before = counted.cardinality();
        counted.and(holders);
        if (before == 0 || counted.cardinality() < before) {
            counted.clear();
            Arrays.fill(distances.seconds, Double.POSITIVE_INFINITY);
        }
        for (int holder = holders.nextSetBit(0); holder >= 0; holder = holders.nextSetBit(holder + 1)) {
            for (int to = 0; !counted.get(holder) && to < nodes.length; to++) {
                distances.seconds[to] =
                        Math.min(distances.seconds[to], sources.hopSeconds(nodes[holder], nodes[to], data.bytes));
            }
        }
        distances.holders = holders;
        distances.stateChanges = data.stateChanges;
    }
}

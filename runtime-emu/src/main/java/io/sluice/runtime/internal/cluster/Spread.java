package io.sluice.runtime.internal.cluster;

import io.sluice.runtime.internal.engine.ClusterData;
import io.sluice.runtime.internal.engine.Node;
import io.sluice.runtime.internal.engine.Nodes;
import io.sluice.runtime.task.DataSpec;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One piece of data and its copies on the nodes, as they will be when all that was submitted so far has run. */
final class Spread extends ClusterData {
    final int home;

    /** Kept only where nodes can fail. */
    @Nullable
    Value value;

    /** Goes up when a write outdates a replica. A copy is current if it has the same number. */
    private int version;

    /** Where the value is written, and is sent from. */
    private @Nullable Replica source;

    /** The source's node, so that a look-up need not wait for the source to come from memory. */
    private @Nullable Node sourceNode;

    /** The other current replicas; null for none. */
    private @Nullable List<Replica> copies;

    private @Nullable DataSpec packed;

    /** Open addressing by node, since most data visits few nodes but each task looks its operands up. */
    private @Nullable Replica[] table = new Replica[2];

    private int replicaCount;

    Spread(Nodes nodes, DataSpec spec, Placement placement) {
        super(nodes, spec);
        home = placement.homeOf(this);
    }

    /** The node's buffer for this data, which is made if it has none. */
    Replica on(Node node) {
        if (source != null && sourceNode == node) {
            return source;
        }
        int slot = slotOf(node.index());
        Replica replica = table[slot];
        if (replica == null || replica.node != node) {
            replicaCount += replica == null ? 1 : 0;
            replica = newReplica(node);
            table[slot] = replica;
            if (2 * replicaCount > table.length) {
                grow();
            }
        }
        return replica;
    }

    /** Away from home, data is not part of a larger matrix. */
    Replica newReplica(Node node) {
        if (node.index() == home) {
            return new Replica(node, this, spec());
        }
        if (packed == null) {
            packed = spec().withPitchBytes(0);
        }
        return new Replica(node, this, packed);
    }

    Replica source() {
        return Objects.requireNonNull(source);
    }

    boolean isCurrent(Replica replica) {
        return replica == source || replica.version == version;
    }

    /** The current replicas other than the source. */
    List<Replica> copies() {
        return copies == null ? List.of() : copies;
    }

    /** The other replicas are no longer current. */
    void writtenAt(Replica replica) {
        // Updates in place are the common case, and then there is nothing to note.
        if (replica != source || copies != null) {
            version++;
            source = replica;
            sourceNode = replica.node;
            copies = null;
        }
    }

    void copiedTo(Replica replica) {
        replica.version = version;
        if (copies == null) {
            copies = new ArrayList<>();
        }
        copies.add(replica);
    }

    private int slotOf(int node) {
        int mask = table.length - 1;
        int slot = node * 0x9E3779B9 >>> Integer.numberOfLeadingZeros(mask);
        for (Replica other = table[slot]; other != null && other.node.index() != node; other = table[slot]) {
            slot = (slot + 1) & mask;
        }
        return slot;
    }

    private void grow() {
        @Nullable Replica[] old = table;
        table = new Replica[4 * old.length];
        for (Replica replica : old) {
            if (replica != null) {
                table[slotOf(replica.node.index())] = replica;
            }
        }
    }
}

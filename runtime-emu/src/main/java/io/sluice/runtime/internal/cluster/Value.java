package io.sluice.runtime.internal.cluster;

import io.sluice.runtime.internal.engine.Node;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One version of a piece of data, or the news that a task has ended, where nodes can fail. */
final class Value {
    /** Null for news. */
    final @Nullable Spread spread;

    /** Null for the data's first content. */
    final @Nullable Step producer;

    /** Replicas that have held it. They may since have been overwritten or lost. */
    final List<Replica> holders = new ArrayList<>(1);

    /** Messages that leave as soon as it exists. */
    final List<Message> awaiting = new ArrayList<>(0);

    /** What brings it to attempts that only read it, at most one for each node. */
    final List<Delivery> borrowed = new ArrayList<>(0);

    /** The buffer in which an attempt outside the program's order makes it, until another takes that over. */
    @Nullable
    Replica ownBuffer;

    Value(@Nullable Spread spread, @Nullable Step producer) {
        this.spread = spread;
        this.producer = producer;
    }

    /** A live node that has it now: the given one if possible. */
    @Nullable
    Node holder(Node preferred) {
        holders.removeIf(replica -> replica.present != this || !replica.node.isAlive());
        for (Replica replica : holders) {
            if (replica.node == preferred) {
                return preferred;
            }
        }
        return holders.isEmpty() ? null : holders.get(0).node;
    }
}

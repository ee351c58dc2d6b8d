package io.sluice.runtime.internal.cluster;

import io.sluice.runtime.internal.engine.Node;
import io.sluice.runtime.internal.engine.NodeData;
import io.sluice.runtime.task.DataSpec;
import org.jspecify.annotations.Nullable;

/** A node's buffer for a piece of data, and which of its values that is. */
final class Replica extends NodeData {
    /** The version last copied to it, once all that was submitted so far has run; 0 for none. */
    int version;

    /** What it holds right now. Kept only where nodes can fail. */
    @Nullable
    Value present;

    Replica(Node node, Spread spread, DataSpec spec) {
        super(node, spread, spec);
    }

    void hold(Value value) {
        present = value;
        value.holders.add(this);
    }
}

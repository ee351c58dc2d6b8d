package io.sluice.runtime.internal.engine;

import io.sluice.runtime.task.Data;
import io.sluice.runtime.task.DataSpec;

/** A node's buffer in RAM for some data of the whole run, under an id of the node's own. */
public class NodeData extends Handle {
    public final Node node;
    private final Data shared;

    @SuppressWarnings("this-escape") // The list only stores the reference.
    public NodeData(Node node, Data shared, DataSpec spec) {
        super(node.runtime.handles.size(), spec, node.runtime.memories);
        this.node = node;
        this.shared = shared;
        node.runtime.handles.add(this);
    }

    /** What the whole run calls some data of a node. */
    static Data dataOf(Data local) {
        return ((NodeData) local).shared;
    }
}

package io.sluice.runtime.internal.engine;

import io.sluice.runtime.task.Data;
import io.sluice.runtime.task.DataSpec;
import io.sluice.runtime.task.TaskSpec;
import java.util.IdentityHashMap;
import java.util.Map;

/** One node's buffers for the data of a graph that stays on it. */
final class LocalNames {
    private final Node node;
    private final Map<Data, NodeData> buffers = new IdentityHashMap<>();

    LocalNames(Node node) {
        this.node = node;
    }

    Data register(DataSpec spec) {
        Data data = new ClusterData(node.nodes, spec);
        add(new NodeData(node, data, spec));
        return data;
    }

    void add(NodeData buffer) {
        buffers.put(NodeData.dataOf(buffer), buffer);
    }

    NodeData of(Data data) {
        NodeData buffer = buffers.get(data);
        if (buffer == null) {
            throw new IllegalArgumentException("data " + data.name() + " was not registered in this graph");
        }
        return buffer;
    }

    void assign(ClusterTask task, TaskSpec spec) {
        NodeData[] operands = new NodeData[task.operandCount()];
        for (int i = 0; i < operands.length; i++) {
            operands[i] = of(task.data(i));
        }
        node.assign(task, operands, false);
        node.allowSplit(task, spec);
    }
}

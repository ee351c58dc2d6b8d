package io.sluice.runtime.internal.engine;

import io.sluice.runtime.task.Data;
import io.sluice.runtime.task.DataSpec;
import io.sluice.runtime.task.Task;
import io.sluice.runtime.task.TaskSpec;

/** The parts of a cluster's task. They stay on its node, and so does the data that they register. */
final class NodeParts implements PartMaker {
    private final ClusterTask whole;
    private final Node node;
    private final LocalNames names;

    NodeParts(ClusterTask whole) {
        this.whole = whole;
        node = whole.runner();
        names = new LocalNames(node);
        for (int operand = 0; operand < whole.operandCount(); operand++) {
            names.add((NodeData) whole.job.data(operand));
        }
    }

    @Override
    public Data shown(Handle operand) {
        return NodeData.dataOf(operand);
    }

    @Override
    public Data register(DataSpec spec) {
        return names.register(spec);
    }

    @Override
    public Task create(TaskSpec spec) {
        ClusterTask part = node.nodes.describePart(spec);
        names.assign(part, spec);
        node.addPart(part, whole);
        return part;
    }

    @Override
    public TaskJob jobOf(Task task) {
        return ((ClusterTask) task).job;
    }

    @Override
    public void completed() {
        node.ended(whole);
    }
}

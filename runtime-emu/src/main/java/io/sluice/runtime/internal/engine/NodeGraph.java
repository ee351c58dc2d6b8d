package io.sluice.runtime.internal.engine;

import io.sluice.runtime.task.Application;
import io.sluice.runtime.task.Data;
import io.sluice.runtime.task.DataSpec;
import io.sluice.runtime.task.Task;
import io.sluice.runtime.task.TaskSpec;
import io.sluice.runtime.task.Workload;
import java.util.IdentityHashMap;
import java.util.Map;

/** A task graph that stays on one node. It is recorded at once, and the node's thread then submits it at its own pace. */
final class NodeGraph implements Application, ClusterTask.Watcher {
    private final Nodes nodes;
    private final Node node;
    private final Map<Data, NodeData> locals = new IdentityHashMap<>();
    private long submitted;
    private long ended;

    private final Runnable whenEnded;
    private boolean closed;

    NodeGraph(Nodes nodes, Node node, Runnable whenEnded) {
        this.whenEnded = whenEnded;
        this.nodes = nodes;
        this.node = node;
    }

    void run(Workload graph) {
        node.post(NodeThread.Loan.RECALL);
        graph.run(this);
        node.post(NodeThread.Loan.LEND);
        node.post((Runnable) () -> {
            closed = true;
            reportIfEnded();
        });
    }

    @Override
    public Data register(DataSpec spec) {
        Data data = new ClusterData(nodes, spec);
        locals.put(data, new NodeData(node, data, spec));
        node.sleep(nodes.pinSeconds(spec));
        return data;
    }

    @Override
    public Task submit(TaskSpec spec) {
        ClusterTask task = nodes.describe(spec);
        NodeData[] operands = new NodeData[task.operandCount()];
        for (int i = 0; i < operands.length; i++) {
            operands[i] = local(task.data(i));
        }
        node.assign(task, operands, false);
        for (Task predecessor : task.predecessors) {
            task.follow((ClusterTask) predecessor);
        }
        task.watch(this);
        submitted++;
        node.submit(task);
        return task;
    }

    @Override
    public void wontUse(Data data) {
        node.wontUse(local(data));
    }

    @Override
    public void waitFor(Task task) {
        node.post(new NodeThread.Until(((ClusterTask) task)::hasEnded));
    }

    @Override
    public void waitForAll() {
        long earlier = submitted;
        node.post(new NodeThread.Until(() -> ended >= earlier));
    }

    @Override
    public void sleep(double seconds) {
        node.sleep(MainThread.requireDuration(seconds));
    }

    @Override
    public double now() {
        return nodes.simulation().now();
    }

    @Override
    public void started() {}

    @Override
    public void finished() {
        ended++;
        reportIfEnded();
    }

    private void reportIfEnded() {
        if (closed && ended == submitted) {
            nodes.simulation().after(0, whenEnded);
        }
    }

    private NodeData local(Data data) {
        NodeData local = locals.get(data);
        if (local == null) {
            throw new IllegalArgumentException("data " + data.name() + " was not registered in this graph");
        }
        return local;
    }
}

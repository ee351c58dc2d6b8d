package io.sluice.runtime.internal.engine;

import io.sluice.runtime.internal.arrival.Multiplexer;
import io.sluice.runtime.task.Application;
import io.sluice.runtime.task.Data;
import io.sluice.runtime.task.DataSpec;
import io.sluice.runtime.task.Task;
import io.sluice.runtime.task.TaskSpec;
import io.sluice.runtime.task.Workload;

/** A task graph that stays on one node. It is recorded at once, and the node's thread then submits it at its own pace. */
final class NodeGraph implements Application, ClusterTask.Watcher {
    private final Nodes nodes;
    private final Node node;
    private final LocalNames names;
    private long submitted;
    private long ended;

    private final Runnable whenEnded;
    private boolean closed;

    NodeGraph(Nodes nodes, Node node, Runnable whenEnded) {
        this.whenEnded = whenEnded;
        this.nodes = nodes;
        this.node = node;
        names = new LocalNames(node);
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
        // As in a plain run, pinning before the first task is set-up, which is not timed.
        if (submitted > 0) {
            node.sleep(nodes.pinSeconds(spec));
        }
        return names.register(spec);
    }

    @Override
    public Task submit(TaskSpec spec) {
        ClusterTask task = nodes.describe(spec);
        names.assign(task, spec);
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
        node.wontUse(names.of(data));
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
        node.sleep(Multiplexer.requireDuration(seconds));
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
}

package io.sluice.runtime.internal.engine;

import io.sluice.runtime.task.Task;

/** A task of a cluster as its node knows it, with the node's own ids and data. */
final class NodeJob extends TaskJob {
    private final ClusterTask task;

    NodeJob(int id, ClusterTask task, CallSite site, Handle[] operands) {
        super(id, task.name(), task.priority(), site, operands);
        this.task = task;
    }

    /** What the whole run calls a task of a node. */
    static ClusterTask taskOf(Task job) {
        return ((NodeJob) job).task;
    }
}

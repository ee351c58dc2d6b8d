package io.sluice.runtime.internal.engine;

import io.sluice.runtime.machine.Memory;
import io.sluice.runtime.machine.Worker;
import io.sluice.runtime.observe.RunListener;
import io.sluice.runtime.observe.Transfer;
import io.sluice.runtime.task.Data;
import io.sluice.runtime.task.Task;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Hears one node's runtime, and passes it on with the tasks, data, workers and memories of the whole cluster. */
final class NodeEvents implements RunListener {
    private record Copy(Transfer local, Data data, Memory source, Memory destination) implements Transfer {
        @Override
        public Purpose purpose() {
            return local.purpose();
        }

        @Override
        public double issueDate() {
            return local.issueDate();
        }

        @Override
        public double startDate() {
            return local.startDate();
        }

        @Override
        public double setupSeconds() {
            return local.setupSeconds();
        }

        @Override
        public double rateLimit() {
            return local.rateLimit();
        }
    }

    private static final class Progress {
        boolean ready;
        double startDate;

        @Nullable
        Worker worker;
    }

    private final Node node;
    private final Nodes nodes;
    private final int index;
    private final Map<Transfer, Copy> copies = new IdentityHashMap<>();

    /** Kept only for a listener, on a node that can fail. */
    private final Map<ClusterTask, Progress> unfinished = new LinkedHashMap<>();

    private final boolean canFail;

    /** Null once the node has failed. */
    private @Nullable RunListener listener;

    NodeEvents(Node node, Nodes nodes, int index) {
        this.node = node;
        this.nodes = nodes;
        this.index = index;
        listener = nodes.listener();
        canFail = nodes.cluster().host(index).stateProfile().isPresent();
    }

    void submitted(ClusterTask task) {
        if (listener != null && !nodes.announced.remove(task)) {
            listener.taskSubmitted(task, nodes.simulation().now());
            for (Task predecessor : task.predecessors) {
                listener.dependencyAdded(predecessor, task);
            }
        }
        if (listener != null && canFail) {
            unfinished.put(task, new Progress());
        }
    }

    void repeated(Task original, Task repeat) {
        if (listener != null) {
            listener.taskRepeated(original, repeat);
        }
    }

    /** The task goes to another node, before it was ready. */
    void left(ClusterTask task) {
        if (listener != null) {
            unfinished.remove(task);
            nodes.announced.add(task);
        }
    }

    /** Tells what becomes of the node's tasks, and then nothing more. */
    void failed() {
        RunListener last = listener;
        listener = null;
        if (last == null) {
            return;
        }
        double now = nodes.simulation().now();
        unfinished.forEach((task, progress) -> {
            nodes.announced.add(task);
            if (progress.worker != null) {
                last.taskInterrupted(task, progress.worker, progress.startDate, now);
            }
            if (progress.ready) {
                last.taskWithdrawn(task, now);
            }
        });
        unfinished.clear();
        for (Memory memory : nodes.cluster().node().memories()) {
            if (memory.isGpu()) {
                last.memoryUsed(nodes.memory(index, memory), 0, now);
            }
        }
    }

    @Override
    public void applicationResumed(double date) {
        if (listener != null) {
            listener.applicationResumed(date);
        }
    }

    @Override
    public void taskReady(Task task, double date) {
        if (listener != null) {
            listener.taskReady(NodeJob.taskOf(task), date);
            progressOf(task).ifPresent(progress -> progress.ready = true);
        }
    }

    @Override
    public void taskStarted(Task task, Worker worker, double date) {
        if (node.isAlive()) {
            ClusterTask attempt = NodeJob.taskOf(task);
            nodes.laggards.taskStarted(index, date);
            if (listener != null) {
                listener.taskStarted(attempt, nodes.worker(index, worker), date);
                progressOf(task).ifPresent(progress -> {
                    progress.worker = nodes.worker(index, worker);
                    progress.startDate = date;
                });
            }
            if (attempt.watcher != null) {
                attempt.watcher.started();
            }
        }
    }

    @Override
    public void taskInterrupted(Task task, Worker worker, double startDate, double date) {
        if (node.isAlive()) {
            nodes.totals.addBusy(nodes.workerId(index, worker), date - startDate);
            nodes.laggards.taskStopped(index, date);
        }
        if (listener != null) {
            progressOf(task).ifPresent(progress -> progress.worker = null);
            listener.taskInterrupted(NodeJob.taskOf(task), nodes.worker(index, worker), startDate, date);
        }
    }

    @Override
    public void taskFinished(Task task, Worker worker, double startDate, double endDate) {
        if (node.isAlive()) {
            ClusterTask attempt = NodeJob.taskOf(task);
            nodes.totals.add(attempt, nodes.workerId(index, worker), startDate, endDate);
            nodes.laggards.taskStopped(index, endDate);
            if (listener != null) {
                unfinished.remove(attempt);
                listener.taskFinished(attempt, nodes.worker(index, worker), startDate, endDate);
            }
            node.ended(attempt);
        }
    }

    @Override
    public void transferStarted(Transfer transfer) {
        if (listener != null) {
            Copy copy = new Copy(
                    transfer,
                    NodeData.dataOf(transfer.data()),
                    nodes.memory(index, transfer.source()),
                    nodes.memory(index, transfer.destination()));
            copies.put(transfer, copy);
            listener.transferStarted(copy);
        }
    }

    @Override
    public void transferFinished(Transfer transfer, double date) {
        if (listener != null) {
            listener.transferFinished(Objects.requireNonNull(copies.remove(transfer)), date);
        }
    }

    @Override
    public void memoryUsed(Memory memory, long bytes, double date) {
        if (listener != null) {
            listener.memoryUsed(nodes.memory(index, memory), bytes, date);
        }
    }

    @Override
    public void evicted(Data data, Memory memory, double date) {
        if (listener != null) {
            listener.evicted(NodeData.dataOf(data), nodes.memory(index, memory), date);
        }
    }

    private Optional<Progress> progressOf(Task job) {
        return Optional.ofNullable(unfinished.get(NodeJob.taskOf(job)));
    }
}

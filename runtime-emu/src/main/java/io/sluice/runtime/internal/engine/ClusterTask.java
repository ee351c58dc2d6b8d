package io.sluice.runtime.internal.engine;

import io.sluice.runtime.task.AccessMode;
import io.sluice.runtime.task.Data;
import io.sluice.runtime.task.KernelCall;
import io.sluice.runtime.task.Task;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A task, as the application, listeners and timers see it: its id and data are those of the whole run.
 * The node that runs it, and that node's scheduler, know it by a job with ids and data of their own.
 */
public final class ClusterTask implements Task {
    /** Hears what becomes of an attempt. */
    public interface Watcher {
        void started();

        void finished();
    }

    /** As the application described it, whatever a node makes of its commuting updates. */
    final CallSite site;

    /** It repeats a task that has already ended, to rebuild lost data. */
    final boolean repeats;

    /** Those that the application named; dropped once the node has the task. */
    List<Task> predecessors;

    List<Task> localPredecessors = List.of();

    /** Until it is assigned, a job on the run's shared data. Then the node's, since keeping both costs much memory. */
    TaskJob job;

    @Nullable
    Watcher watcher;

    /** Its present node has it among its jobs. */
    boolean submitted;

    boolean ended;
    boolean countsInWindow;

    private final int id;
    private @Nullable Node runner;

    ClusterTask(TaskJob description, List<Task> predecessors) {
        this.id = description.id();
        this.job = description;
        this.site = description.site;
        this.predecessors = predecessors;
        this.repeats = false;
    }

    private ClusterTask(ClusterTask earlier) {
        this.id = earlier.id;
        this.job = earlier.job;
        this.site = earlier.site;
        this.runner = earlier.runner;
        this.predecessors = List.of();
        this.repeats = true;
    }

    /** What to assign next: a repeat if it has ended, or else itself, taken back from its node. */
    public ClusterTask again() {
        if (ended) {
            return new ClusterTask(this);
        }
        submitted = false;
        countsInWindow = false;
        return this;
    }

    /** Whether it has ended, or repeats a task that has. */
    public boolean hasEnded() {
        return repeats || ended;
    }

    /** Whether its node has it, and it is not ready there. */
    public boolean isWaiting() {
        return submitted && job.blockers > 0;
    }

    /** The node that it was assigned to. */
    public Node runner() {
        return Objects.requireNonNull(runner);
    }

    public void watch(Watcher only) {
        watcher = only;
    }

    /** Makes it wait for an earlier task of its own node. Call it before the task is submitted. */
    public void follow(ClusterTask predecessor) {
        if (localPredecessors.isEmpty()) {
            localPredecessors = new ArrayList<>();
        }
        localPredecessors.add(predecessor.job);
    }

    /** Keeps it from becoming ready until a matching {@link #release}. */
    public void hold() {
        job.blockers++;
    }

    public void release() {
        if (--job.blockers == 0 && submitted && Dependencies.takeCommuteRights(job)) {
            runner().courier.handOver(job);
        }
    }

    void assignTo(Node node, TaskJob own) {
        runner = node;
        job = own;
    }

    @Override
    public int id() {
        return id;
    }

    @Override
    public int node() {
        return runner().index();
    }

    @Override
    public String name() {
        return job.name();
    }

    @Override
    public KernelCall call() {
        return job.call();
    }

    @Override
    public int priority() {
        return job.priority();
    }

    @Override
    public int operandCount() {
        return job.operandCount();
    }

    @Override
    public Data data(int operand) {
        return runner == null ? job.data(operand) : NodeData.dataOf(job.data(operand));
    }

    @Override
    public AccessMode mode(int operand) {
        return site.modes[operand];
    }

    @Override
    public String toString() {
        return "task " + id + " " + name();
    }
}

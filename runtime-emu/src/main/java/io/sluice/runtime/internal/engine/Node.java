package io.sluice.runtime.internal.engine;

import io.sluice.core.SimulationException;
import io.sluice.core.io.InputException;
import io.sluice.runtime.machine.Machine;
import io.sluice.runtime.machine.Memory;
import io.sluice.runtime.task.Task;
import io.sluice.runtime.task.TaskSpec;
import java.util.ArrayDeque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** One node of a cluster, from when it starts until it fails: a runtime, with the threads that feed it. */
public final class Node {
    final Nodes nodes;
    final NodeRuntime runtime;
    final Memory ram;
    final Courier courier;
    final NodeTimer timer;
    final Set<Exchange> awaitingRam = new LinkedHashSet<>();

    private final int index;
    private final NodeThread thread;
    private final NodeEvents events;
    private final Stalls stalls;

    private int taskCount;
    private boolean alive = true;

    @SuppressWarnings("NullAway") // The parts only store the reference.
    Node(Nodes nodes, int index, RunSettings settings, Insertion insertion) {
        this.nodes = nodes;
        this.index = index;
        Machine machine = nodes.cluster().node();
        ram = machine.memories().get(0);
        timer = new NodeTimer(this, nodes, settings.timing(), index);
        events = new NodeEvents(this, nodes, index);
        if (HostHabits.canFail(machine.platform())) {
            throw new InputException(
                    "the nodes of a cluster fail as a whole, but " + machine.name() + " has a state profile of its own",
                    "Give the profile to a host of the network instead");
        }
        runtime = new NodeRuntime(nodes.simulation(), machine, settings.onNode(timer, events, nodes.shareOf(index)));
        courier = new Courier(runtime, ram);
        thread = new NodeThread(this, runtime, nodes.pacer, insertion);
        stalls = new Stalls(runtime, this::refetchExchanges);
    }

    public int index() {
        return index;
    }

    public boolean isAlive() {
        return alive;
    }

    /** Whether it has caught up with the application and ended all its jobs. */
    public boolean isDone() {
        return !alive || (runtime.unfinishedJobs == 0 && thread.isIdle());
    }

    /**
     * Settles that the task runs here. It must then be submitted.
     *
     * @param operands this node's buffer for each
     * @param ordered whether its commuting updates keep the order of submission
     */
    public void assign(ClusterTask task, NodeData[] operands, boolean ordered) {
        CallSite site = ordered && task.site.commutes ? nodes.withoutCommuting(task.site) : task.site;
        task.assignTo(this, new NodeJob(taskCount++, task, site, operands));
    }

    /** Lets an adaptive scheduler replace an assigned task by its parts, if it has any. */
    public void allowSplit(ClusterTask task, TaskSpec spec) {
        if (runtime.changes != null) {
            runtime.changes.partitions.created(task.job, spec);
        }
    }

    /** Says that a task keeps its parts to itself, if that could change the run. */
    public void warnOfNoSplit(TaskSpec spec) {
        if (runtime.isAdaptive && spec.parts().isPresent()) {
            nodes.warn("tasks are not split on a cluster whose nodes can fail");
        }
    }

    public void submit(ClusterTask task) {
        thread.post(task);
    }

    public void submit(Exchange exchange) {
        thread.post(exchange);
    }

    /** Goes ahead of what the application has yet to submit here, and outside its window. The original is what the task repeats, or else itself. */
    public void submitNow(ClusterTask task, ClusterTask original) {
        ArrayDeque<Job> ready = new ArrayDeque<>(1);
        add(task, ready);
        if (task != original) {
            events.repeated(original, task);
        }
        ready.forEach(courier::handOver);
    }

    public void submitNow(Exchange exchange) {
        ArrayDeque<Job> ready = new ArrayDeque<>(1);
        add(exchange, List.of(), ready);
        ready.forEach(courier::handOver);
    }

    /** Gives up a task that is not ready. Its job stays in its data's queues for ever, so that data must be its own. */
    public void withdraw(ClusterTask task) {
        task.hold();
        runtime.unfinishedJobs--;
        events.left(task);
    }

    public void wontUse(NodeData local) {
        thread.post(new Hint(local));
    }

    public void sleep(double seconds) {
        if (seconds > 0) {
            thread.post(new NodeThread.Sleep(seconds));
        }
    }

    void post(Object order) {
        thread.post(order);
    }

    /** What its runtime still does is ignored, and soon stops, since no kernel starts. */
    void fail() {
        alive = false;
        thread.stop();
        events.failed();
    }

    void add(ClusterTask task, ArrayDeque<Job> ready) {
        events.submitted(task);
        add(task.job, task.localPredecessors, ready);
        task.submitted = true;
        task.predecessors = List.of();
        task.localPredecessors = List.of();
    }

    /** The part takes the place of the whole in the application's window. */
    void addPart(ClusterTask part, ClusterTask whole) {
        events.submitted(part);
        runtime.unfinishedJobs++;
        thread.countInWindow(part, true);
        thread.countInWindow(whole, false);
    }

    void add(Job job, List<Task> predecessors, ArrayDeque<Job> ready) {
        runtime.unfinishedJobs++;
        if (runtime.dependencies.add(job, predecessors)) {
            ready.push(job);
        }
    }

    void ended(ClusterTask task) {
        task.ended = true;
        if (task.watcher != null) {
            task.watcher.finished();
        }
        thread.taskEnded(task);
    }

    /** With nothing due anywhere, gets the node going if the fault is its own. Returns false if it only awaits others. */
    boolean resolveStall() {
        boolean stuck = !runtime.withScheduler.isEmpty();
        for (Driver driver : runtime.drivers) {
            stuck |= driver.taskAwaitingInputs() != null;
        }
        if (!alive || !stuck) {
            return false;
        }
        try {
            stalls.resolve();
        } catch (SimulationException e) {
            throw new SimulationException(
                    "on node " + nodes.cluster().host(index).name() + ", " + e.getMessage());
        }
        return true;
    }

    private void refetchExchanges() {
        List<Exchange> waiting = List.copyOf(awaitingRam);
        awaitingRam.clear();
        for (Exchange exchange : waiting) {
            runtime.memories.release(exchange, ram);
            exchange.begin();
        }
    }
}

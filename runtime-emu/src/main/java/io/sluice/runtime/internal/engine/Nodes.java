package io.sluice.runtime.internal.engine;

import io.sluice.core.Simulation;
import io.sluice.core.profile.Profile;
import io.sluice.network.flow.Network;
import io.sluice.runtime.internal.memory.MemorySystem;
import io.sluice.runtime.machine.Cluster;
import io.sluice.runtime.machine.Machine;
import io.sluice.runtime.machine.Memory;
import io.sluice.runtime.machine.Worker;
import io.sluice.runtime.observe.RunListener;
import io.sluice.runtime.observe.TaskAnalysis;
import io.sluice.runtime.observe.Transfer;
import io.sluice.runtime.task.AccessMode;
import io.sluice.runtime.task.Data;
import io.sluice.runtime.task.DataSpec;
import io.sluice.runtime.task.Shape;
import io.sluice.runtime.task.TaskSpec;
import io.sluice.runtime.task.Workload;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** The nodes of a cluster on one simulation, with one numbering of tasks and data, one listener and one result. */
public final class Nodes {
    final Pacer pacer;
    final ClusterTotals totals;
    final Laggards laggards;

    /** By node, the fraction of its speed that its host's profile leaves it. */
    final double[] speeds;

    /** Tasks that the listener has heard of, on their way from a failed node to another. */
    final Set<ClusterTask> announced = new HashSet<>();

    private final Simulation simulation;
    private final Cluster cluster;
    private final RunSettings settings;
    private final Insertion insertion;
    private final IntFunction<Workload> shares;
    private final int workersPerNode;
    private final List<Node> nodes = new ArrayList<>();
    private final Map<CallSite, CallSite> orderedSites = new IdentityHashMap<>();

    // Tasks are checked and timed once for all nodes, against data that belongs to none of them.
    final MemorySystem sharedData;
    private final TimingCheck timingCheck;
    private final TaskFactory descriptions;
    private final boolean usesPriorities;

    private @Nullable Network network;
    private int dataCount;
    private int taskCount;

    private record Foreign(int id, DataSpec spec) implements Data {}

    /**
     * @param shares by node, what its scheduler sees if it asks for the graph
     */
    @SuppressWarnings("NullAway") // A node reads only what is set before it is made.
    public Nodes(
            Simulation simulation,
            Cluster cluster,
            RunSettings settings,
            Insertion insertion,
            IntFunction<Workload> shares) {
        this.simulation = simulation;
        this.cluster = cluster;
        this.settings = settings;
        this.insertion = insertion;
        this.shares = shares;
        Machine machine = cluster.node();
        workersPerNode = machine.workers().size();
        pacer = new Pacer(simulation);
        totals = new ClusterTotals(cluster.whole().workers().size(), cluster.nodeCount());
        laggards = new Laggards(cluster.nodeCount());
        speeds = new double[cluster.nodeCount()];
        Arrays.fill(speeds, 1);
        for (int index = 0; index < speeds.length; index++) {
            nodes.add(new Node(this, index, settings, insertion));
            playSpeed(index);
        }
        NodeRuntime first = nodes.get(0).runtime;
        usesPriorities = first.usesPriorities;
        sharedData = new MemorySystem(
                simulation,
                machine,
                first.network(),
                new Wakeups(machine.memories().size()),
                null);
        timingCheck = new TimingCheck(machine, first.timer, settings.warnings());
        descriptions = new TaskFactory(machine, first.timer, sharedData, timingCheck);
    }

    public Simulation simulation() {
        return simulation;
    }

    public Cluster cluster() {
        return cluster;
    }

    public @Nullable RunListener listener() {
        return settings.listener();
    }

    /** The live links between the nodes. */
    public Network network() {
        if (network == null) {
            network = new Network(simulation, cluster.network());
        }
        return network;
    }

    /** The node that is, or was last, on this host. */
    public Node node(int index) {
        return nodes.get(index);
    }

    /** A node's main memory, as listeners know it. */
    public Memory ram(int index) {
        return memory(index, cluster.node().memories().get(0));
    }

    public void checkTimings(Workload workload) {
        timingCheck.checkAll(workload);
    }

    public void addAnalysis(TaskAnalysis<?> analysis) {
        totals.analyses.add(analysis);
    }

    /** Fails unless it is a {@link ClusterData} of this run. */
    public void requireRegistered(Data data) {
        descriptions.handle(data);
    }

    public double pinSeconds(DataSpec spec) {
        return spec.isPinned()
                ? MainThread.pinSecondsPerByte(cluster.node()) * spec.shape().bytes()
                : 0;
    }

    /** Checks and numbers a task, which is then {@linkplain Node#assign assigned} to a node. */
    public ClusterTask describe(TaskSpec spec) {
        ClusterTask task = describePart(spec);
        totals.analyses.submitted(task.job, task.predecessors);
        return task;
    }

    /**
     * Has one node submit a graph, after any that it was given before, which may still be running. It returns at once: the graph's waits and sleeps
     * only hold that node's thread.
     *
     * @param whenEnded run from an event, once the graph's last task has ended
     */
    public void start(int index, Workload graph, Runnable whenEnded) {
        new NodeGraph(this, node(index), whenEnded).run(graph);
    }

    /** Whether some node has submitted all that it was given. */
    public boolean anyHasCaughtUp() {
        return pacer.idleThreads > 0;
    }

    /** The application starts or stops waiting, which matters where its thread is also a worker. */
    public void setWaiting(boolean waiting) {
        for (int i = 0; insertion.mainThreadWorks() && i < nodes.size(); i++) {
            if (node(i).isAlive()) {
                node(i).post(waiting ? NodeThread.Loan.LEND : NodeThread.Loan.RECALL);
            }
        }
    }

    /** Handles the next event, or else the stalls of single nodes. Returns false if nothing more can happen. */
    public boolean step() {
        if (pacer.step()) {
            return true;
        }
        boolean resolved = false;
        for (Node node : nodes) {
            resolved |= node.resolveStall();
        }
        return resolved;
    }

    /** Stops a node for good, with all that it holds. */
    public void fail(int index) {
        node(index).fail();
        totals.add(node(index).runtime, cluster.host(index).name());
        announceState(index, false);
    }

    /** Starts an empty node in place of one that failed. */
    public void restart(int index, boolean applicationWaits) {
        nodes.set(index, new Node(this, index, settings, insertion));
        announceState(index, true);
        if (applicationWaits) {
            node(index).post(NodeThread.Loan.LEND);
        }
    }

    public void countMessage(long bytes) {
        totals.addMessage(bytes);
    }

    /** Counts a message that leaves now and is no registered data. Run the result on its arrival, for the listener. */
    public Runnable sending(int fromNode, int toNode, String name, long bytes) {
        countMessage(bytes);
        RunListener listener = listener();
        if (listener == null) {
            return () -> {};
        }
        Data data = new Foreign(nextDataId(), DataSpec.of(name, Shape.ofBytes(bytes)));
        double now = simulation.now();
        Transfer arrival = new NodeTransfer(data, ram(fromNode), ram(toNode), Transfer.Purpose.MESSAGE, now, now);
        listener.transferStarted(arrival);
        return () -> listener.transferFinished(arrival, simulation.now());
    }

    public void warn(String warning) {
        settings.warnings().accept(warning);
    }

    public void statistic(String name, double value) {
        totals.statistics.put(name, value);
    }

    /** Called once, at the end. */
    public Totals finish() {
        for (Node node : nodes) {
            if (node.isAlive()) {
                node.runtime.memories.countReturnToRam(node.runtime.handles);
                totals.add(node.runtime, cluster.host(node.index()).name());
            }
        }
        if (network != null) {
            totals.add(network);
        }
        laggards.worst()
                .ifPresent(index -> statistic(
                        Bottlenecks.nameFor(cluster.host(index).name()),
                        workersPerNode * laggards.idleNodeSecondsDueTo(index)));
        return totals;
    }

    /** The same as {@link #describe}, unseen by the analyses. */
    ClusterTask describePart(TaskSpec spec) {
        return new ClusterTask(
                descriptions.create(taskCount++, spec, usesPriorities ? spec.priority() : 0), spec.predecessors());
    }

    int nextDataId() {
        return dataCount++;
    }

    Workload shareOf(int index) {
        return shares.apply(index);
    }

    int workerId(int index, Worker local) {
        return index * workersPerNode + local.id();
    }

    Worker worker(int index, Worker local) {
        return cluster.whole().workers().get(workerId(index, local));
    }

    Memory memory(int index, Memory local) {
        return cluster.whole().memories().get(index * cluster.node().memories().size() + local.id());
    }

    CallSite withoutCommuting(CallSite site) {
        return orderedSites.computeIfAbsent(site, key -> {
            AccessMode[] modes = site.modes.clone();
            Arrays.setAll(modes, i -> modes[i] == AccessMode.COMMUTE ? AccessMode.READ_WRITE : modes[i]);
            return new CallSite(site.call, modes, site.expectedSeconds);
        });
    }

    private void announceState(int index, boolean up) {
        laggards.nodeChanged(index, up, simulation.now());
        RunListener listener = listener();
        if (listener == null) {
            return;
        }
        for (Worker local : cluster.node().workers()) {
            if (up) {
                listener.workerUp(worker(index, local), simulation.now());
            } else {
                listener.workerDown(worker(index, local), simulation.now());
            }
        }
    }

    private void playSpeed(int index) {
        Optional<Profile> profile = cluster.host(index).speedProfile();
        if (profile.isPresent()) {
            profile.get()
                    .play(
                            simulation,
                            fraction -> {
                                speeds[index] = fraction;
                                node(index).timer.setSpeed(fraction);
                            },
                            () -> node(index).isAlive() && node(index).timer.hasKernelUnderWay());
        }
    }
}

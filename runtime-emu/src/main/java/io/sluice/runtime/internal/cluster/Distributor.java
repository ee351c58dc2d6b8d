package io.sluice.runtime.internal.cluster;

import io.sluice.core.Event;
import io.sluice.core.SimulationException;
import io.sluice.core.units.Units;
import io.sluice.runtime.internal.arrival.Multiplexer;
import io.sluice.runtime.internal.engine.ClusterTask;
import io.sluice.runtime.internal.engine.Exchange;
import io.sluice.runtime.internal.engine.Node;
import io.sluice.runtime.internal.engine.Nodes;
import io.sluice.runtime.machine.Memory;
import io.sluice.runtime.observe.RunListener;
import io.sluice.runtime.task.Application;
import io.sluice.runtime.task.Data;
import io.sluice.runtime.task.DataSpec;
import io.sluice.runtime.task.Task;
import io.sluice.runtime.task.TaskSpec;
import io.sluice.runtime.task.Workload;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs one sequential program on all the nodes. Each call becomes tasks, sends and receives for the nodes concerned,
 * which submit them at their own pace. The program goes on as soon as any node has caught up with it, so it never holds
 * a node back, and its clock is that of the node furthest ahead.
 */
public final class Distributor implements Application, Multiplexer {
    private final Nodes nodes;
    private final Placement placement;
    private final Interconnect interconnect;
    private final double[] setupSeconds;
    private final boolean hasGpus;
    private final @Nullable Recovery recovery;

    /** By a task's id, the news that other nodes await from it. Only where nodes cannot fail. */
    private final Map<Integer, News> awaitedNews = new HashMap<>();

    private boolean clockStarted;

    /** The nodes before this one were found done during the current wait. */
    private int firstUndone;

    public Distributor(Nodes nodes, ClusterSettings settings) {
        this.nodes = nodes;
        int count = nodes.cluster().nodeCount();
        placement = new Placement(settings.mapping(), count);
        interconnect = new Interconnect(nodes, settings.concurrentSends());
        setupSeconds = new double[count];
        hasGpus = nodes.cluster().node().memories().stream().anyMatch(Memory::isGpu);
        recovery =
                Recovery.isNeeded(nodes.cluster()) ? new Recovery(nodes, interconnect, settings.reloadsInputs()) : null;
    }

    /** Runs the workload until its last task has ended. */
    public void run(Workload workload) {
        if (recovery != null) {
            recovery.playProfiles();
        }
        letOneCatchUp();
        workload.run(this);
        waitForAll();
        interconnect.addStatistics();
        if (recovery != null) {
            recovery.addStatistics();
        }
    }

    /** The longest that a node spent pinning memory before the clock started. */
    public double setupSeconds() {
        return Arrays.stream(setupSeconds).max().orElse(0);
    }

    @Override
    public Data register(DataSpec spec) {
        Spread spread = new Spread(nodes, spec, placement);
        Node node = recovery == null ? nodes.node(spread.home) : recovery.standIn(spread.home, spread.id());
        Replica first = spread.on(node);
        spread.writtenAt(first);
        if (recovery != null) {
            recovery.register(spread, first);
        }
        if (clockStarted) {
            node.sleep(nodes.pinSeconds(spec));
            letOneCatchUp();
        } else {
            setupSeconds[node.index()] += nodes.pinSeconds(spec);
        }
        return spread;
    }

    @Override
    public Task submit(TaskSpec spec) {
        clockStarted = true;
        ClusterTask task = nodes.describe(spec);
        int anchor = Placement.anchor(task);
        int home = anchor == Placement.NO_OPERAND ? placement.nodeWithoutData(task) : spreadOf(task, anchor).home;
        int key = anchor == Placement.NO_OPERAND ? task.id() : task.data(anchor).id();
        Node node = nodes.node(home);
        if (recovery != null && !node.isAlive()) {
            recovery.displace(task, spec.predecessors(), home, key);
            return task;
        }
        Replica[] replicas = new Replica[task.operandCount()];
        for (int i = 0; i < replicas.length; i++) {
            Spread spread = spreadOf(task, i);
            replicas[i] = spread.on(node);
            if (task.mode(i).reads() && !spread.isCurrent(replicas[i])) {
                bring(spread, replicas[i], task.priority());
            }
            if (task.mode(i).writes()) {
                spread.writtenAt(replicas[i]);
            }
        }
        node.assign(task, replicas, recovery != null);
        if (recovery != null) {
            node.warnOfNoSplit(spec);
            recovery.record(task, spec.predecessors(), replicas, home, key);
        } else {
            node.allowSplit(task, spec);
            for (Task predecessor : spec.predecessors()) {
                order((ClusterTask) predecessor, task);
            }
        }
        node.submit(task);
        letOneCatchUp();
        return task;
    }

    @Override
    public void wontUse(Data data) {
        clockStarted = true;
        nodes.requireRegistered(data);
        RunListener listener = nodes.listener();
        if (listener != null) {
            listener.hintSubmitted(data, now());
        }
        Spread spread = (Spread) data;
        hint(spread.source());
        if (hasGpus) {
            spread.copies().forEach(Distributor::hint);
        }
        letOneCatchUp();
    }

    @Override
    public void waitFor(Task task) {
        await(() -> hasEnded(task));
    }

    @Override
    public void waitForAll() {
        firstUndone = 0;
        await(this::isAllDone);
    }

    @Override
    public void sleep(double seconds) {
        Multiplexer.requireDuration(seconds);
        clockStarted = true;
        for (int index = 0; index < setupSeconds.length; index++) {
            if (nodes.node(index).isAlive()) {
                nodes.node(index).sleep(seconds);
            }
        }
        double end = now() + seconds;
        letOneCatchUp();
        // A node that came back meanwhile has caught up without sleeping.
        if (recovery != null && now() < end) {
            sleep(end - now());
        }
    }

    @Override
    public double now() {
        return nodes.simulation().now();
    }

    @Override
    public boolean hasEnded(Task task) {
        return ((ClusterTask) task).hasEnded();
    }

    @Override
    public void waitUntil(BooleanSupplier condition, double date) {
        clockStarted = true;
        if (date == Double.POSITIVE_INFINITY) {
            await(condition);
            return;
        }
        Event alarm = nodes.simulation().after(0, () -> {});
        nodes.simulation().schedule(alarm, Math.max(date, now()));
        await(() -> condition.getAsBoolean() || !alarm.isScheduled());
        nodes.simulation().cancel(alarm);
    }

    @Override
    public void report(String name, double value) {
        nodes.statistic(name, value);
    }

    private static void hint(Replica replica) {
        if (replica.node.isAlive()) {
            replica.node.wontUse(replica);
        }
    }

    private static Spread spreadOf(Task task, int operand) {
        return (Spread) task.data(operand);
    }

    private void bring(Spread spread, Replica target, int priority) {
        Message message = new Message(interconnect, spread, target, priority);
        Replica source = spread.source();
        spread.copiedTo(target);
        Exchange receive = message.receiving();
        if (source.node.isAlive()) {
            source.node.submit(message.sendingFrom(source));
        }
        if (recovery != null) {
            recovery.track(message, Objects.requireNonNull(spread.value));
        }
        target.node.submit(receive);
    }

    private void order(ClusterTask earlier, ClusterTask task) {
        if (earlier.runner() == task.runner()) {
            task.follow(earlier);
        } else if (earlier.hasEnded()) {
            new Message(interconnect, task).supplyFrom(earlier.runner());
        } else {
            awaitedNews
                    .computeIfAbsent(earlier.id(), id -> new News(earlier))
                    .messages
                    .add(new Message(interconnect, task));
        }
    }

    private boolean isAllDone() {
        boolean done = skipDoneNodes();
        if (!done || recovery == null) {
            return done;
        }
        // A failure may have given more work to a node that was done.
        firstUndone = 0;
        return skipDoneNodes() && recovery.hasLiveNode();
    }

    /** Returns whether none is left. */
    private boolean skipDoneNodes() {
        while (firstUndone < setupSeconds.length && nodes.node(firstUndone).isDone()) {
            firstUndone++;
        }
        return firstUndone == setupSeconds.length;
    }

    private void await(BooleanSupplier condition) {
        setWaiting(true);
        boolean blocked = false;
        while (!condition.getAsBoolean()) {
            blocked = true;
            step();
        }
        setWaiting(false);
        letOneCatchUp();
        RunListener listener = nodes.listener();
        if (blocked && listener != null) {
            listener.applicationResumed(now());
        }
    }

    private void setWaiting(boolean waiting) {
        nodes.setWaiting(waiting);
        if (recovery != null) {
            recovery.applicationWaits = waiting;
        }
    }

    private void letOneCatchUp() {
        while (!nodes.anyHasCaughtUp()) {
            step();
        }
    }

    private void step() {
        if (!nodes.step()) {
            if (recovery != null && !recovery.hasLiveNode()) {
                throw recovery.everyNodeFailed();
            }
            throw new SimulationException("the run stalled at " + Units.formatSeconds(now()) + ": "
                    + interconnect.obstacle().orElse("a kernel never ended")
                    + ". Check the profiles of the network's hosts and links.");
        }
    }

    private final class News implements ClusterTask.Watcher {
        final List<Message> messages = new ArrayList<>();
        private final ClusterTask task;

        News(ClusterTask task) {
            this.task = task;
            task.watch(this);
        }

        @Override
        public void started() {}

        @Override
        public void finished() {
            awaitedNews.remove(task.id());
            messages.forEach(message -> message.supplyFrom(task.runner()));
        }
    }
}

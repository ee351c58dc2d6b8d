package io.sluice.runtime.internal.cluster;

import io.sluice.core.SimulationException;
import io.sluice.core.units.Units;
import io.sluice.runtime.internal.engine.ClusterTask;
import io.sluice.runtime.internal.engine.Node;
import io.sluice.runtime.internal.engine.Nodes;
import io.sluice.runtime.machine.Cluster;
import io.sluice.runtime.task.Task;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/**
 * Keeps a run going while nodes fail and return. It knows which task made each value from which others, and where each
 * value is now. Whatever is wanted and is nowhere is made again.
 */
final class Recovery {
    private static final int MOST_NAMED = 5;
    private static final int MOST_FRUITLESS_FAILURES_PER_NODE = 1000;

    boolean applicationWaits;

    private final Nodes nodes;
    private final Interconnect interconnect;
    private final Attempts attempts;
    private final List<Spread> spreads = new ArrayList<>();
    private final boolean reloadsInputs;
    private final List<Step> steps = new ArrayList<>();
    private final List<Message> messages = new ArrayList<>();
    private final List<Node> live = new ArrayList<>();
    private final ArrayDeque<Step> toRepeat = new ArrayDeque<>();
    private final Set<String> lostInputs = new LinkedHashSet<>();
    private String lastFailure = "";
    private long failures;
    private long fruitlessFailures;
    private long lostTasks;
    private long returnedTasks;
    private long recomputedTasks;
    private long reloadedInputs;

    @SuppressWarnings("NullAway") // The attempts only store the reference.
    Recovery(Nodes nodes, Interconnect interconnect, boolean reloadsInputs) {
        this.nodes = nodes;
        this.interconnect = interconnect;
        this.reloadsInputs = reloadsInputs;
        attempts = new Attempts(interconnect, this::track);
        listLiveNodes();
    }

    static boolean isNeeded(Cluster cluster) {
        for (int index = 0; index < cluster.nodeCount(); index++) {
            if (cluster.host(index).stateProfile().isPresent()) {
                return true;
            }
        }
        return false;
    }

    /** A node that is off at date 0 joins later: it has not failed, and is given nothing meanwhile. */
    void playProfiles() {
        for (int i = 0; i < nodes.cluster().nodeCount(); i++) {
            int index = i;
            nodes.cluster()
                    .host(index)
                    .stateProfile()
                    .ifPresent(profile ->
                            profile.play(nodes.simulation(), state -> switchTo(index, state > 0), live::isEmpty));
        }
        nodes.simulation().runUntil(nodes.simulation().now());
        failures = 0;
    }

    boolean hasLiveNode() {
        return !live.isEmpty();
    }

    /** The home itself if it is up. Otherwise its data is dealt out over the live nodes, by a key such as its id. */
    Node standIn(int home, int key) {
        return nodes.node(home).isAlive() ? nodes.node(home) : live.get(key % live.size());
    }

    /** Notes new data, whose first content is in that replica. */
    void register(Spread spread, Replica first) {
        spreads.add(spread);
        spread.value = new Value(spread, null);
        first.hold(spread.value);
    }

    /** Notes a task that the program has just assigned to its home, and makes it wait for its predecessors. */
    void record(ClusterTask task, List<Task> predecessors, Replica[] replicas, int home, int key) {
        Step step = addStep(task, predecessors, home, key);
        step.follow(task, replicas);
        attempts.awaitPredecessors(step);
        repeatQueued();
    }

    /** Has another node take a task that the program has just submitted, and whose home is down. */
    void displace(ClusterTask task, List<Task> predecessors, int home, int key) {
        for (int i = 0; i < task.operandCount(); i++) {
            if (task.mode(i).writes()) {
                // No later task finds the value by the order of the program, so each asks where it is.
                Spread spread = (Spread) task.data(i);
                spread.writtenAt(spread.on(nodes.node(home)));
            }
        }
        queue(addStep(task, predecessors, home, key));
        repeatQueued();
    }

    /** Follows a message until it arrives, and finds it a sender if it has none. */
    void track(Message message, Value value) {
        message.value = value;
        messages.add(message);
        if (message.from == null) {
            supply(message, value);
        }
    }

    void addStatistics() {
        nodes.statistic("node_failures", (double) failures);
        nodes.statistic("tasks_lost", (double) lostTasks);
        nodes.statistic("tasks_handed_back", (double) returnedTasks);
        nodes.statistic("tasks_repeated", (double) recomputedTasks);
        nodes.statistic("inputs_reloaded", (double) reloadedInputs);
    }

    SimulationException everyNodeFailed() {
        long unfinished = steps.stream().filter(step -> !step.endedOnce).count();
        return new SimulationException(
                lastFailure + ". It was the last one up, and none returns. All the data is lost, and " + unfinished
                        + " of the " + steps.size() + " tasks submitted never ended.");
    }

    private Step addStep(ClusterTask task, List<Task> predecessors, int home, int key) {
        Step step = new Step(task, home, key, this::countEnd);
        steps.add(step);
        for (int i = 0; i < task.operandCount(); i++) {
            Spread spread = (Spread) task.data(i);
            step.inputs[i] = task.mode(i).reads() ? spread.value : null;
            if (task.mode(i).writes()) {
                spread.value = new Value(spread, step);
                step.outputs[i] = spread.value;
            }
        }
        predecessors.forEach(predecessor -> step.predecessors.add(steps.get(predecessor.id())));
        return step;
    }

    private void countEnd(Step step) {
        recomputedTasks += step.endedOnce ? 1 : 0;
        fruitlessFailures = step.endedOnce ? fruitlessFailures : 0;
    }

    private void switchTo(int index, boolean on) {
        if (on == nodes.node(index).isAlive()) {
            return;
        }
        if (on) {
            nodes.restart(index, applicationWaits);
            listLiveNodes();
            handBack(nodes.node(index));
        } else {
            fail(nodes.node(index));
        }
        repeatQueued();
    }

    /** The node takes back those of its tasks that are not yet ready elsewhere. */
    private void handBack(Node home) {
        for (Step step : steps) {
            if (step.home == home.index()
                    && step.pending
                    && !step.queued
                    && step.attempt.isWaiting()
                    && (step.continued.stream().anyMatch(earlier -> earlier.queued)
                            || (step.aborts == 0 && canGetInputs(step, home)))) {
                attempts.withdraw(step);
                queue(step);
                returnedTasks++;
            }
        }
        interconnect.resume();
    }

    /** False if a value is only in a message on its way to the present attempt, and would have to be made again. */
    private boolean canGetInputs(Step step, Node node) {
        return Arrays.stream(step.inputs)
                .allMatch(input -> input == null
                        || input.holder(node) != null
                        || (input.producer == null ? reloadsInputs : input.producer.pending));
    }

    private void fail(Node node) {
        failures++;
        lastFailure = "node " + nodes.cluster().host(node.index()).name() + " failed at "
                + Units.formatSeconds(nodes.simulation().now());
        fruitlessFailures += sparesRunningTasks(node) ? 0 : 1;
        if (fruitlessFailures
                > (long) MOST_FRUITLESS_FAILURES_PER_NODE * nodes.cluster().nodeCount()) {
            throw new SimulationException(lastFailure + ", and " + fruitlessFailures
                    + " failures have let no new task end. Nodes fail faster than their work can be redone.");
        }
        nodes.fail(node.index());
        listLiveNodes();
        for (Step step : steps) {
            if (step.pending && !step.queued && step.attempt.runner() == node) {
                lostTasks++;
                step.aborts += step.isRunning() ? 1 : 0;
                queue(step);
            }
        }
        redirectMessages(node);
        for (Spread spread : spreads) {
            Value value = Objects.requireNonNull(spread.value);
            if (value.holder(node) == null) {
                remake(value);
            }
        }
    }

    /** Whether some tasks are running, and all on other nodes. Such failures may go on for as long as those take. */
    private boolean sparesRunningTasks(Node failed) {
        List<Step> running = steps.stream().filter(Step::isRunning).toList();
        return !running.isEmpty() && running.stream().noneMatch(step -> step.attempt.runner() == failed);
    }

    private void redirectMessages(Node failed) {
        messages.removeIf(Message::isOver);
        List<Message> orphans = new ArrayList<>();
        for (Message message : messages) {
            if (message.to == failed) {
                message.abandon();
            } else if (message.from == failed) {
                message.forgetSender();
                orphans.add(message);
            }
        }
        interconnect.resume();
        orphans.forEach(message -> supply(message, Objects.requireNonNull(message.value)));
    }

    private void supply(Message message, Value value) {
        Node holder = value.holder(message.to);
        Step producer = value.producer;
        if (holder != null) {
            message.supplyFrom(holder);
        } else if (value.spread == null && producer != null && producer.endedOnce) {
            Node witness = producer.attempt.runner();
            message.supplyFrom(witness.isAlive() ? witness : message.to);
        } else if (producer == null && reloadsInputs) {
            reloadedInputs++;
            message.supplyFrom(message.to);
        } else {
            value.awaiting.add(message);
            remake(value);
        }
    }

    /** Sees to it that a value which no node has will exist. */
    private void remake(Value value) {
        if (value.producer == null) {
            if (!reloadsInputs) {
                lostInputs.add(Objects.requireNonNull(value.spread).name());
            }
        } else if (!value.producer.pending) {
            queue(value.producer);
        }
    }

    private void queue(Step step) {
        step.pending = true;
        step.queued = true;
        toRepeat.add(step);
    }

    private void repeatQueued() {
        while (!toRepeat.isEmpty() && !live.isEmpty()) {
            Step step = toRepeat.remove();
            attempts.make(step, nodeFor(step));
        }
        if (!lostInputs.isEmpty()) {
            int more = lostInputs.size() - MOST_NAMED;
            throw new SimulationException(lastFailure + ". No task can recompute what is lost: the first content of "
                    + String.join(", ", lostInputs.stream().limit(MOST_NAMED).toList())
                    + (more > 0 ? " and " + more + " more" : "")
                    + ". If inputs can be read again, use --reload-inputs on.");
        }
    }

    /** A task that was cut short tries the live nodes in turn, so one that outlasts some of them finds a steady one. */
    private Node nodeFor(Step step) {
        return step.aborts == 0 ? standIn(step.home, step.key) : live.get((step.key + step.aborts - 1) % live.size());
    }

    private void listLiveNodes() {
        live.clear();
        for (int index = 0; index < nodes.cluster().nodeCount(); index++) {
            if (nodes.node(index).isAlive()) {
                live.add(nodes.node(index));
            }
        }
    }
}

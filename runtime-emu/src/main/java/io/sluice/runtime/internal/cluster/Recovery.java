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
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a run going while nodes fail and return. It knows which task made each value from which others, and where each
 * value is now. Whatever is wanted and is nowhere is made again.
 *
 * <p>An attempt after a failure works on buffers of its own. So it cannot disturb the order of accesses on the node that
 * takes it in, and it only ever waits for tasks that came before it in the program, which rules out a deadlock.
 */
final class Recovery {
    private static final int MOST_NAMED = 5;
    private static final int MOST_FRUITLESS_FAILURES_PER_NODE = 1000;

    boolean applicationWaits;

    private final Nodes nodes;
    private final Interconnect interconnect;
    private final List<Spread> spreads;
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
    private long recomputedTasks;
    private long reloadedInputs;

    /** A task of the program, and its latest attempt. */
    final class Step implements ClusterTask.Watcher {
        private final @Nullable Value[] inputs;
        private final @Nullable Value[] outputs;
        private final List<Step> predecessors = new ArrayList<>(0);
        private final int home;
        private final int key;
        private @Nullable Value news;
        private ClusterTask attempt;
        private Replica[] replicas;
        private boolean pending = true;
        private boolean queued;
        private boolean begun;
        private boolean endedOnce;

        private Step(ClusterTask attempt, Replica[] replicas, int home, int key) {
            this.attempt = attempt;
            this.replicas = replicas;
            this.home = home;
            this.key = key;
            inputs = new Value[replicas.length];
            outputs = new Value[replicas.length];
        }

        @Override
        public void started() {
            // Under round robin a task starts once for each of its turns.
            for (int i = 0; !begun && i < replicas.length; i++) {
                if (inputs[i] != null && replicas[i].present != inputs[i]) {
                    throw new IllegalStateException(
                            attempt + " would read a stale " + attempt.data(i).name());
                }
                if (outputs[i] != null) {
                    replicas[i].present = null;
                }
            }
            begun = true;
        }

        @Override
        public void finished() {
            recomputedTasks += endedOnce ? 1 : 0;
            fruitlessFailures = endedOnce ? fruitlessFailures : 0;
            endedOnce = true;
            pending = false;
            for (int i = 0; i < replicas.length; i++) {
                if (outputs[i] != null) {
                    replicas[i].hold(outputs[i]);
                    sendAwaited(outputs[i]);
                }
            }
            if (news != null) {
                sendAwaited(news);
            }
        }

        private void sendAwaited(Value value) {
            value.awaiting.forEach(message -> message.supplyFrom(attempt.runner()));
            value.awaiting.clear();
        }
    }

    Recovery(Nodes nodes, Interconnect interconnect, List<Spread> spreads, boolean reloadsInputs) {
        this.nodes = nodes;
        this.interconnect = interconnect;
        this.spreads = spreads;
        this.reloadsInputs = reloadsInputs;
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

    void playProfiles() {
        for (int i = 0; i < nodes.cluster().nodeCount(); i++) {
            int index = i;
            nodes.cluster()
                    .host(index)
                    .stateProfile()
                    .ifPresent(profile ->
                            profile.play(nodes.simulation(), state -> switchTo(index, state > 0), live::isEmpty));
        }
    }

    boolean hasLiveNode() {
        return !live.isEmpty();
    }

    /** The home itself if it is up. Otherwise its data is dealt out over the live nodes, by a key such as its id. */
    Node standIn(int home, int key) {
        return nodes.node(home).isAlive() ? nodes.node(home) : live.get(key % live.size());
    }

    /** Notes a task that the program has just submitted, and makes it wait for its predecessors. */
    void record(ClusterTask task, List<Task> predecessors, Replica[] replicas, int home, int key) {
        Step step = new Step(task, replicas, home, key);
        steps.add(step);
        task.watch(step);
        for (int i = 0; i < replicas.length; i++) {
            Spread spread = (Spread) task.data(i);
            step.inputs[i] = task.mode(i).reads() ? spread.value : null;
            if (task.mode(i).writes()) {
                spread.value = new Value(spread, step);
                step.outputs[i] = spread.value;
            }
        }
        predecessors.forEach(predecessor -> step.predecessors.add(steps.get(predecessor.id())));
        awaitPredecessors(step);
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
        nodes.statistic("tasks_repeated", (double) recomputedTasks);
        nodes.statistic("inputs_reloaded", (double) reloadedInputs);
    }

    SimulationException everyNodeFailed() {
        long unfinished = steps.stream().filter(step -> !step.endedOnce).count();
        return new SimulationException(
                lastFailure + ". It was the last one up, and none returns. All the data is lost, and " + unfinished
                        + " of the " + steps.size() + " tasks submitted never ended.");
    }

    private void switchTo(int index, boolean on) {
        if (on == nodes.node(index).isAlive()) {
            return;
        }
        if (on) {
            nodes.restart(index, applicationWaits);
            listLiveNodes();
        } else {
            fail(nodes.node(index));
        }
        repeatQueued();
    }

    private void fail(Node node) {
        failures++;
        lastFailure = "node " + nodes.cluster().host(node.index()).name() + " failed at "
                + Units.formatSeconds(nodes.simulation().now());
        if (++fruitlessFailures
                > (long) MOST_FRUITLESS_FAILURES_PER_NODE * nodes.cluster().nodeCount()) {
            throw new SimulationException(lastFailure + ", and " + fruitlessFailures
                    + " failures in a row have let no new task end. Nodes fail faster than their work can be redone.");
        }
        nodes.fail(node.index());
        listLiveNodes();
        for (Step step : steps) {
            if (step.pending && !step.queued && step.attempt.runner() == node) {
                lostTasks++;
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
            repeat(toRepeat.remove());
        }
        if (!lostInputs.isEmpty()) {
            int more = lostInputs.size() - MOST_NAMED;
            throw new SimulationException(lastFailure + ". No task can recompute what is lost: the first content of "
                    + String.join(", ", lostInputs.stream().limit(MOST_NAMED).toList())
                    + (more > 0 ? " and " + more + " more" : "")
                    + ". If inputs can be read again, use --reload-inputs on.");
        }
    }

    private void repeat(Step step) {
        Node node = standIn(step.home, step.key);
        ClusterTask original = step.attempt;
        ClusterTask attempt = original.again();
        Replica[] replicas = new Replica[step.inputs.length];
        for (int i = 0; i < replicas.length; i++) {
            Value input = step.inputs[i];
            if (input == null) {
                Spread spread = (Spread) attempt.data(i);
                replicas[i] = step.outputs[i] == null ? spread.on(node) : spread.newReplica(node);
            } else {
                replicas[i] = step.outputs[i] == null ? borrow(input, node, attempt) : load(input, node, attempt);
            }
        }
        step.attempt = attempt;
        step.replicas = replicas;
        step.queued = false;
        step.begun = false;
        attempt.watch(step);
        node.assign(attempt, replicas, true);
        if (!step.endedOnce) {
            awaitPredecessors(step);
        }
        node.submitNow(attempt, original);
    }

    private Replica borrow(Value value, Node node, Task reader) {
        value.borrowed.removeIf(replica -> !replica.node.isAlive());
        for (Replica replica : value.borrowed) {
            if (replica.node == node) {
                return replica;
            }
        }
        Replica replica = load(value, node, reader);
        value.borrowed.add(replica);
        return replica;
    }

    private Replica load(Value value, Node node, Task reader) {
        Spread spread = Objects.requireNonNull(value.spread);
        Replica replica = spread.newReplica(node);
        Message message = new Message(interconnect, spread, replica, reader.priority());
        node.submitNow(message.receiving());
        track(message, value);
        return replica;
    }

    private void awaitPredecessors(Step step) {
        for (Step earlier : step.predecessors) {
            if (earlier.news == null) {
                earlier.news = new Value(null, earlier);
            }
            track(new Message(interconnect, step.attempt), earlier.news);
        }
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

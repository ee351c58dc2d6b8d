package io.sluice.runtime.internal.cluster;

import io.sluice.runtime.internal.engine.ClusterTask;
import io.sluice.runtime.internal.engine.Node;
import java.util.Objects;
import java.util.function.BiConsumer;

/**
 * Gives a node a task outside the order of the program, or takes it back. Such an attempt works on buffers of its own.
 * So it cannot disturb the order of accesses on that node, and it only ever waits for tasks that came before it in the
 * program, which rules out a deadlock.
 */
final class Attempts {
    private final Interconnect interconnect;
    private final BiConsumer<Message, Value> supplier;

    /** @param supplier sees to it that a message gets that value */
    Attempts(Interconnect interconnect, BiConsumer<Message, Value> supplier) {
        this.interconnect = interconnect;
        this.supplier = supplier;
    }

    void make(Step step, Node node) {
        ClusterTask original = step.attempt;
        ClusterTask attempt = original.again();
        step.deliveries.clear();
        step.continued.clear();
        Replica[] replicas = new Replica[step.inputs.length];
        for (int i = 0; i < replicas.length; i++) {
            replicas[i] = bufferFor(step, i, node);
            Value output = step.outputs[i];
            if (output != null) {
                output.ownBuffer = replicas[i];
            }
        }
        step.follow(attempt, replicas);
        node.assign(attempt, replicas, true);
        if (!step.endedOnce) {
            awaitPredecessors(step);
        }
        node.submitNow(attempt, original);
    }

    /** Only for an attempt that {@link #make} made, and that is not ready. {@link Interconnect#resume} must follow. */
    void withdraw(Step step) {
        step.attempt.runner().withdraw(step.attempt);
        step.deliveries.forEach(Delivery::removeTaker);
    }

    void awaitPredecessors(Step step) {
        for (Step earlier : step.predecessors) {
            if (earlier.news == null) {
                earlier.news = new Value(null, earlier);
            }
            Message message = new Message(interconnect, step.attempt);
            new Delivery(message).addTaker(step);
            supplier.accept(message, earlier.news);
        }
    }

    private Replica bufferFor(Step step, int operand, Node node) {
        Value input = step.inputs[operand];
        boolean writes = step.outputs[operand] != null;
        if (input == null) {
            Spread spread = (Spread) step.attempt.data(operand);
            return writes ? spread.newReplica(node) : spread.on(node);
        }
        // Successive updates share a buffer, or a GPU would load the data again for each.
        Replica open = input.ownBuffer;
        Step producer = input.producer;
        if (writes
                && open != null
                && open.node == node
                && producer != null
                && producer.home == step.home
                && !producer.queued) {
            input.ownBuffer = null;
            step.continued.add(producer);
            return open;
        }
        Delivery delivery = writes ? load(input, node, step) : borrow(input, node, step);
        delivery.addTaker(step);
        return Objects.requireNonNull(delivery.message.target);
    }

    private Delivery borrow(Value value, Node node, Step reader) {
        value.borrowed.removeIf(delivery -> !delivery.isOpen());
        for (Delivery delivery : value.borrowed) {
            if (delivery.message.to == node) {
                return delivery;
            }
        }
        Delivery delivery = load(value, node, reader);
        value.borrowed.add(delivery);
        return delivery;
    }

    private Delivery load(Value value, Node node, Step reader) {
        Spread spread = Objects.requireNonNull(value.spread);
        Message message = new Message(interconnect, spread, spread.newReplica(node), reader.attempt.priority());
        node.submitNow(message.receiving());
        supplier.accept(message, value);
        return new Delivery(message);
    }
}

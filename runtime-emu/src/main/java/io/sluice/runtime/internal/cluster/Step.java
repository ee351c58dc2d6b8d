package io.sluice.runtime.internal.cluster;

import io.sluice.runtime.internal.engine.ClusterTask;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A task of the program and its latest attempt, where nodes can fail. */
final class Step implements ClusterTask.Watcher {
    // By operand; null where it is not read, or not written.
    final @Nullable Value[] inputs;
    final @Nullable Value[] outputs;

    final List<Step> predecessors = new ArrayList<>(0);
    final int home;

    /** Chooses among the live nodes while its home is down. */
    final int key;

    /** What the attempt waits for, other than by the order of the program's own submissions. */
    final List<Delivery> deliveries = new ArrayList<>(0);

    /** The steps whose buffers the attempt updates in place. */
    final List<Step> continued = new ArrayList<>(0);

    ClusterTask attempt;

    /** That it has ended. Null until a task waits for it. */
    @Nullable
    Value news;

    /** An attempt is under way, or about to be made. */
    boolean pending = true;

    /** It waits for a new attempt. */
    boolean queued;

    boolean endedOnce;

    /** How many of its attempts a failure has cut short. */
    int aborts;

    private final Consumer<Step> whenEnding;
    private Replica[] replicas = {};
    private boolean begun;

    /** @param whenEnding hears of each attempt's end, before {@link #endedOnce} is set */
    Step(ClusterTask task, int home, int key, Consumer<Step> whenEnding) {
        this.attempt = task;
        this.home = home;
        this.key = key;
        this.whenEnding = whenEnding;
        inputs = new Value[task.operandCount()];
        outputs = new Value[inputs.length];
    }

    void follow(ClusterTask next, Replica[] buffers) {
        attempt = next;
        replicas = buffers;
        queued = false;
        begun = false;
        next.watch(this);
    }

    boolean isRunning() {
        return pending && !queued && begun;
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
        whenEnding.accept(this);
        endedOnce = true;
        pending = false;
        deliveries.clear();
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

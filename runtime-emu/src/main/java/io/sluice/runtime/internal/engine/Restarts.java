package io.sluice.runtime.internal.engine;

import io.sluice.runtime.machine.Worker;
import io.sluice.runtime.scheduler.Scheduler;
import io.sluice.runtime.task.Task;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Lets any scheduler survive failures. Whenever the workers change, the policy is started afresh, told that those which
 * are down can run nothing, and pushed every task that waits. So no policy needs a way to take a task back.
 */
final class Restarts implements Dispatcher {
    private final NodeRuntime runtime;
    private final Changes changes;
    private final Supplier<Scheduler> factory;
    private final Set<TaskJob> pushed = new LinkedHashSet<>();
    private final Set<Task> popped = new HashSet<>();
    private final List<TaskJob> held = new ArrayList<>();
    private Scheduler policy;

    Restarts(NodeRuntime runtime, Changes changes, Scheduler first, Supplier<Scheduler> factory) {
        this.runtime = runtime;
        this.changes = changes;
        this.policy = first;
        this.factory = factory;
    }

    @Override
    public void push(Task task) {
        TaskJob job = (TaskJob) task;
        if (changes.hasWorkerFor(job) && changes.admit(job)) {
            pushed.add(job);
            policy.push(job);
        } else {
            held.add(job);
        }
    }

    @Override
    public @Nullable Task pop(Worker worker) {
        Task task = policy.pop(worker);
        if (task != null) {
            pushed.remove(task);
            popped.add(task);
        }
        return task;
    }

    @Override
    public void started(Task task, Worker worker) {
        if (popped.contains(task)) {
            policy.started(task, worker);
        }
    }

    @Override
    public void finished(Task task, Worker worker) {
        if (popped.remove(task)) {
            policy.finished(task, worker);
        }
    }

    @Override
    public Scheduler policy() {
        return policy;
    }

    @Override
    public void stalled() {
        policy.stalled();
    }

    @Override
    public boolean assignsAtPush() {
        return policy.assignsAtPush();
    }

    @Override
    public boolean believesUp(Worker worker) {
        return !runtime.drivers[worker.id()].down;
    }

    @Override
    public void takeBack(TaskJob task, Worker worker) {
        held.add(task);
    }

    @Override
    public List<TaskJob> suspendedOn(Worker worker) {
        return List.of();
    }

    @Override
    public void stateChanged(Worker worker, boolean up) {}

    @Override
    public void disrupted() {
        held.addAll(pushed);
        pushed.clear();
        popped.clear();
        for (TaskJob task : held) {
            changes.outages.forgetPrefetch(task);
            if (runtime.plans != null) {
                runtime.plans.remove(task);
            }
        }
        if (runtime.machine.workers().stream().anyMatch(changes::believesUp)) {
            policy = factory.get();
            retryHeld();
            // A plan made for the whole graph would wait for tasks that have already run.
            policy.stalled();
        }
    }

    @Override
    public void retryHeld() {
        List<TaskJob> waiting = new ArrayList<>(held);
        held.clear();
        waiting.sort(Comparator.comparingInt(TaskJob::id));
        for (TaskJob task : waiting) {
            if (!task.finished) {
                push(task);
            }
        }
    }
}

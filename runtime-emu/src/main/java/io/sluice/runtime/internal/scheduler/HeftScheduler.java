package io.sluice.runtime.internal.scheduler;

import io.sluice.runtime.machine.Memory;
import io.sluice.runtime.machine.Worker;
import io.sluice.runtime.scheduler.Scheduler;
import io.sluice.runtime.scheduler.SchedulerContext;
import io.sluice.runtime.task.Data;
import io.sluice.runtime.task.Task;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Carries out a {@link HeftPlan}: each task runs on its planned worker, and in its planned order if that is possible. */
public final class HeftScheduler implements Scheduler {
    private record Delivery(Data data, Memory memory) {}

    private final SchedulerContext context;
    private final HeftPlan plan;
    private final int plannedTasks;
    /** By task, its place among those of its worker. */
    private final int[] turns;

    private final int[] tasksPopped;
    /** By worker, the expected time of the tasks that were pushed and have not ended. */
    private final double[] backlogSeconds;

    private final List<PriorityQueue<Task>> ready = new ArrayList<>();
    /** By producer, the values to send to other hosts as soon as they exist, as the plan assumes. */
    private final Map<Integer, Set<Delivery>> deliveries = new HashMap<>();

    private boolean strict;

    private HeftScheduler(SchedulerContext context) {
        this.context = context;
        // The runtime grants commuting updates in the order in which they become ready, whatever the plan says.
        strict = context.parameters().flag("strict", true)
                && context.graph().commutingGroups().isEmpty();
        plan = new HeftPlan(context);
        plannedTasks = context.graph().taskCount();
        turns = new int[plannedTasks];
        tasksPopped = new int[context.workers().size()];
        backlogSeconds = new double[tasksPopped.length];
        int[] counts = new int[tasksPopped.length];
        for (int id : plan.order()) {
            turns[id] = counts[plan.worker(id).id()]++;
            announce(context.graph().task(id), plan.worker(id).memory());
        }
        context.workers().forEach(worker -> ready.add(new PriorityQueue<>(Comparator.comparingInt(this::turnOf))));
    }

    /** Data sent early to a GPU could push out what is needed sooner, so there it waits until its task is ready. */
    private void announce(Task task, Memory memory) {
        context.plan(task, memory);
        for (int operand = 0; !memory.isGpu() && operand < task.operandCount(); operand++) {
            int producer = plan.producer(task.id(), operand);
            int source = producer == HeftPlan.NO_TASK
                    ? 0
                    : plan.worker(producer).memory().id();
            if (task.mode(operand).reads() && source != memory.id()) {
                deliveries
                        .computeIfAbsent(producer, key -> new LinkedHashSet<>())
                        .add(new Delivery(task.data(operand), memory));
            }
        }
    }

    @Override
    public void push(Task task) {
        Worker worker = task.id() < plannedTasks ? plan.worker(task.id()) : null;
        if (worker == null || !context.canRun(task, worker)) {
            // It rebuilds lost data, or the application looked at the clock and has departed from its dry run.
            worker = Collections.min(
                    context.workers(),
                    Comparator.comparingDouble(
                            other -> backlogSeconds[other.id()] + context.expectedSeconds(task, other)));
            relax();
        }
        backlogSeconds[worker.id()] += context.expectedSeconds(task, worker);
        context.prefetch(task, worker.memory());
        ready.get(worker.id()).add(task);
        context.wake(worker);
        deliver(HeftPlan.NO_TASK);
    }

    @Override
    public @Nullable Task pop(Worker worker) {
        Task first = ready.get(worker.id()).peek();
        if (first == null || (strict && turnOf(first) != tasksPopped[worker.id()])) {
            return null;
        }
        tasksPopped[worker.id()]++;
        return ready.get(worker.id()).poll();
    }

    @Override
    public void finished(Task task, Worker worker) {
        backlogSeconds[worker.id()] -= context.expectedSeconds(task, worker);
        deliver(task.id());
    }

    /** A task window can keep back the very tasks whose turn it is. */
    @Override
    public void stalled() {
        relax();
    }

    @Override
    public boolean usesPriorities() {
        return false;
    }

    @Override
    public boolean assignsAtPush() {
        return true;
    }

    private void relax() {
        strict = false;
        context.workers().forEach(context::wake);
    }

    private void deliver(int producer) {
        Set<Delivery> due = deliveries.remove(producer);
        if (due != null) {
            due.forEach(delivery -> context.prefetch(delivery.data, delivery.memory));
        }
    }

    private int turnOf(Task task) {
        return task.id() < plannedTasks ? turns[task.id()] : task.id();
    }

    public static final class Policy extends NamedPolicy {
        public Policy() {
            super("heft", "plans the whole graph first, by upward rank and earliest end; strict=true");
        }

        @Override
        public Scheduler start(SchedulerContext context) {
            return new HeftScheduler(context);
        }
    }
}

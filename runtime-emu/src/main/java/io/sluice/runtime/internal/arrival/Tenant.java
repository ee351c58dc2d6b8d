package io.sluice.runtime.internal.arrival;

import io.sluice.core.actor.internal.Coroutine;
import io.sluice.core.actor.internal.Coroutines;
import io.sluice.runtime.task.Application;
import io.sluice.runtime.task.Data;
import io.sluice.runtime.task.DataSpec;
import io.sluice.runtime.task.Task;
import io.sluice.runtime.task.TaskSpec;
import io.sluice.runtime.task.Workload;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One application among several. Its code has a stack of its own, so that its waits hold no other back. */
public final class Tenant implements Application {
    /** Unwinds an application when another has ended the run. */
    private static final class Evicted extends Error {
        private static final long serialVersionUID = 1;
    }

    private final Application shared;
    private final Multiplexer clock;
    private final int number;
    private final double arrivalDate;
    private final Workload workload;
    private final List<Tenant> all;
    private final ArrayDeque<Task> unfinished = new ArrayDeque<>();
    private @Nullable Coroutine stack;
    private @Nullable Task awaited;
    private @Nullable Throwable failure;
    private double wakeDate;
    private boolean over;
    private boolean evicted;

    private Tenant(Application shared, List<Tenant> all, double arrivalDate, Workload workload) {
        this.shared = shared;
        this.clock = Multiplexer.of(shared);
        this.all = all;
        this.number = all.size() + 1;
        this.arrivalDate = arrivalDate;
        this.wakeDate = arrivalDate;
        this.workload = workload;
    }

    /** Runs each workload from its date. Those that can go on at once take turns, a submission each. */
    public static void runAll(Application shared, List<Double> dates, List<Workload> workloads) {
        List<Tenant> all = new ArrayList<>();
        for (int i = 0; i < dates.size(); i++) {
            all.add(new Tenant(shared, all, dates.get(i), workloads.get(i)));
        }
        Coroutines coroutines = Coroutines.forThisJvm();
        coroutines.host(() -> {
            try {
                takeTurns(Multiplexer.of(shared), all, coroutines);
            } finally {
                all.forEach(Tenant::evict);
            }
        });
    }

    private static void takeTurns(Multiplexer clock, List<Tenant> all, Coroutines coroutines) {
        while (all.stream().anyMatch(tenant -> !tenant.over)) {
            double nextDate = Double.POSITIVE_INFINITY;
            for (Tenant tenant : all) {
                nextDate = tenant.over || tenant.awaited != null ? nextDate : Math.min(nextDate, tenant.wakeDate);
            }
            clock.waitUntil(
                    () -> all.stream().anyMatch(tenant -> tenant.awaited != null && tenant.canGoOn()), nextDate);
            for (Tenant tenant : all) {
                if (tenant.canGoOn()) {
                    tenant.resume(coroutines);
                }
            }
        }
    }

    @Override
    public Data register(DataSpec spec) {
        return shared.register(spec.named(number + ":" + spec.name()));
    }

    @Override
    public Task submit(TaskSpec spec) {
        Task task = shared.submit(spec);
        while (!unfinished.isEmpty() && clock.hasEnded(unfinished.element())) {
            unfinished.remove();
        }
        unfinished.add(task);
        for (Tenant other : all) {
            if (other != this && other.canGoOn()) {
                pause();
                break;
            }
        }
        return task;
    }

    @Override
    public void wontUse(Data data) {
        shared.wontUse(data);
    }

    @Override
    public void waitFor(Task task) {
        if (!clock.hasEnded(task)) {
            awaited = task;
            pause();
            awaited = null;
        }
    }

    @Override
    public void waitForAll() {
        while (!unfinished.isEmpty()) {
            waitFor(unfinished.remove());
        }
    }

    @Override
    public void sleep(double seconds) {
        wakeDate = now() + Multiplexer.requireDuration(seconds);
        pause();
    }

    @Override
    public double now() {
        return shared.now();
    }

    private boolean canGoOn() {
        return !over && (awaited == null ? wakeDate <= now() : clock.hasEnded(awaited));
    }

    private void resume(Coroutines coroutines) {
        if (stack == null) {
            stack = coroutines.create("application " + number, this::live);
        }
        stack.resume();
        if (failure instanceof RuntimeException exception) {
            throw exception;
        }
        if (failure instanceof Error error) {
            throw error;
        }
    }

    private void live() {
        try {
            workload.run(this);
            waitForAll();
            clock.report("application_" + number + "_response_s", now() - arrivalDate);
        } catch (RuntimeException | Error thrown) {
            failure = thrown;
        }
        over = true;
    }

    private void pause() {
        if (!evicted) {
            Objects.requireNonNull(stack).pause();
        }
        if (evicted) {
            throw new Evicted();
        }
    }

    private void evict() {
        evicted = true;
        if (stack != null && !over) {
            stack.resume();
        }
    }
}

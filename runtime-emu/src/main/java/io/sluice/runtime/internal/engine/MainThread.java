package io.sluice.runtime.internal.engine;

import io.sluice.core.Event;
import io.sluice.core.Simulation;
import io.sluice.runtime.internal.arrival.Multiplexer;
import io.sluice.runtime.machine.Delay;
import io.sluice.runtime.machine.Machine;
import io.sluice.runtime.machine.RuntimeCosts;
import io.sluice.runtime.task.Application;
import io.sluice.runtime.task.Data;
import io.sluice.runtime.task.DataSpec;
import io.sluice.runtime.task.Task;
import io.sluice.runtime.task.TaskSpec;
import io.sluice.runtime.task.Workload;
import java.util.ArrayDeque;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The application's thread. User code runs on the caller's own stack, and each call that takes virtual time runs the
 * simulation for that long before it returns. Tasks are thus streamed in with no second thread and no stored graph.
 */
public final class MainThread implements Application, Multiplexer {
    private static final double BYTES_PER_MIB = 1 << 20;

    private final NodeRuntime runtime;
    private final Simulation simulation;
    private final Stalls stalls;
    private final ArrayDeque<Job> ready = new ArrayDeque<>();
    private final double submitSeconds;
    private final double pushSeconds;
    private final double pinSecondsPerByte;
    private final long windowTasks;
    private final long resumeTasks;
    private final @Nullable SharedThread sharedThread;
    private double setupSeconds;
    private boolean clockStarted;
    private boolean blocked;

    public MainThread(NodeRuntime runtime, Insertion insertion) {
        long workers = runtime.drivers.length;
        windowTasks = insertion.windowTasks(workers);
        resumeTasks = insertion.resumeTasks(workers);
        sharedThread = insertion.mainThreadWorks() ? SharedThread.claim(runtime) : null;
        this.runtime = runtime;
        this.simulation = runtime.simulation;
        this.stalls = new Stalls(runtime);
        RuntimeCosts costs = runtime.machine.costs();
        submitSeconds = costs.seconds(Delay.SUBMIT);
        pushSeconds = costs.seconds(Delay.PUSH);
        pinSecondsPerByte = pinSecondsPerByte(runtime.machine);
    }

    static double pinSecondsPerByte(Machine machine) {
        boolean hasGpu = machine.workers().get(0).memory().isGpu();
        return hasGpu ? machine.costs().seconds(Delay.PIN_PER_MIB) / BYTES_PER_MIB : 0;
    }

    /** Runs the workload until its last task has ended. */
    public void run(Workload workload) {
        workload.run(this);
        waitForAll();
        runtime.memories.countReturnToRam(runtime.handles);
    }

    /** Time spent pinning memory before the clock started. */
    public double setupSeconds() {
        return setupSeconds;
    }

    @Override
    public Data register(DataSpec spec) {
        double seconds = spec.isPinned() ? pinSecondsPerByte * spec.shape().bytes() : 0;
        if (clockStarted) {
            spend(seconds);
        } else {
            setupSeconds += seconds;
        }
        return runtime.register(spec);
    }

    @Override
    public Task submit(TaskSpec spec) {
        TaskJob task = runtime.create(spec);
        add(task, spec.predecessors());
        if (runtime.unfinishedTasks() >= windowTasks) {
            beginWait();
            while (runtime.unfinishedTasks() > resumeTasks) {
                step();
            }
            endWait();
            resume();
        }
        return task;
    }

    @Override
    public void wontUse(Data data) {
        add(runtime.createHint(data), List.of());
    }

    @Override
    public void waitFor(Task task) {
        beginWait();
        while (!((TaskJob) task).finished) {
            step();
        }
        endWait();
        resume();
    }

    @Override
    public void waitForAll() {
        beginWait();
        while (runtime.unfinishedJobs > 0) {
            step();
        }
        endWait();
        resume();
    }

    @Override
    public void sleep(double seconds) {
        Multiplexer.requireDuration(seconds);
        clockStarted = true;
        spend(seconds);
    }

    @Override
    public double now() {
        return simulation.now();
    }

    @Override
    public boolean hasEnded(Task task) {
        return ((TaskJob) task).finished;
    }

    @Override
    public void waitUntil(BooleanSupplier condition, double date) {
        clockStarted = true;
        Event alarm = date < Double.POSITIVE_INFINITY ? simulation.after(0, () -> {}) : null;
        if (alarm != null) {
            simulation.schedule(alarm, Math.max(date, simulation.now()));
        }
        beginWait();
        while (!condition.getAsBoolean() && (alarm == null || alarm.isScheduled())) {
            step();
        }
        if (alarm != null) {
            simulation.cancel(alarm);
        }
        endWait();
        blocked &= condition.getAsBoolean();
        resume();
    }

    @Override
    public void report(String name, double value) {
        runtime.reported.put(name, value);
    }

    private void add(Job job, List<Task> predecessors) {
        clockStarted = true;
        runtime.unfinishedJobs++;
        if (runtime.dependencies.add(job, predecessors)) {
            ready.push(job);
        }
        while (!ready.isEmpty()) {
            spend(pushSeconds);
            runtime.dispatch(ready.pop(), null, ready);
        }
        spend(submitSeconds);
    }

    private void beginWait() {
        if (sharedThread != null) {
            sharedThread.lend();
        }
    }

    /** A thread that also works ends its task before it returns to the application. */
    private void endWait() {
        if (sharedThread != null) {
            sharedThread.recall();
            while (sharedThread.isInTask()) {
                step();
            }
        }
    }

    private void spend(double seconds) {
        if (seconds > 0) {
            simulation.runUntil(simulation.now() + seconds);
        }
    }

    private void resume() {
        if (blocked) {
            blocked = false;
            runtime.applicationResumed();
        }
    }

    private void step() {
        blocked = true;
        if (!simulation.step()) {
            stalls.resolve();
        }
    }
}

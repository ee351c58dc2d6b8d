package io.sluice.runtime.internal.engine;

import io.sluice.core.Event;
import io.sluice.runtime.machine.Worker;
import io.sluice.runtime.task.Task;
import io.sluice.runtime.timing.Execution;
import java.util.ArrayDeque;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The processor behind a worker. It runs the kernels it is given one at a time, with no gap. */
final class Device extends Event implements Execution {
    private final Driver driver;
    private @Nullable TaskJob running;

    /** Only a GPU queues kernels, so a core is spared these objects. */
    private @Nullable ArrayDeque<TaskJob> queued;

    private boolean starting;

    Device(Driver driver) {
        this.driver = driver;
    }

    void enqueue(TaskJob task) {
        if (running == null) {
            running = task;
            begin(task);
            return;
        }
        if (queued == null) {
            queued = new ArrayDeque<>(2);
        }
        queued.add(task);
    }

    @Override
    protected void fire() {
        vacate();
        if (driver.pace != null) {
            driver.pace.stop();
        }
        if (running != null) {
            begin(running);
        }
        driver.kernelEnded();
    }

    @Override
    public Task task() {
        return Objects.requireNonNull(running);
    }

    @Override
    public Worker worker() {
        return driver.worker;
    }

    @Override
    public double expectedSeconds() {
        return Objects.requireNonNull(running).site.expectedSeconds[driver.worker.id()];
    }

    @Override
    public void endAfter(double seconds) {
        if (driver.pace == null) {
            driver.simulation.schedule(this, driver.simulation.now() + seconds);
        } else if (driver.device == this) {
            if (!starting) {
                driver.runtime.warnings.accept(
                        "this timing model ends kernels by itself, so speed profiles, round robin and the cost of communication do not act on them");
            }
            driver.pace.run(this, seconds);
        }
    }

    /** Forgets the running kernel, which has ended or been set aside. */
    void vacate() {
        running = queued == null ? null : queued.poll();
    }

    private void begin(TaskJob task) {
        if (driver.pace == null || !driver.pace.resume(this, task)) {
            starting = true;
            driver.runtime.timer.start(this);
            starting = false;
        }
    }
}

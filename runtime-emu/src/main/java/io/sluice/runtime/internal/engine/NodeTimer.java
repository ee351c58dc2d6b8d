package io.sluice.runtime.internal.engine;

import io.sluice.core.Event;
import io.sluice.core.Simulation;
import io.sluice.runtime.machine.Worker;
import io.sluice.runtime.task.KernelCall;
import io.sluice.runtime.task.Task;
import io.sluice.runtime.timing.Execution;
import io.sluice.runtime.timing.KernelTimer;
import io.sluice.runtime.timing.TimingContext;
import io.sluice.runtime.timing.TimingModel;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** A node's timer: the chosen model, shown the tasks of the whole run, and stretched by the speed of the node's host. */
final class NodeTimer implements TimingModel, KernelTimer {
    private final Node node;
    private final Simulation simulation;
    private final TimingModel model;
    private final boolean speedVaries;
    private final @Nullable Running[] byWorker;
    private @Nullable KernelTimer timer;
    private double speed;

    NodeTimer(Node node, Nodes nodes, TimingModel model, int index) {
        this.node = node;
        this.model = model;
        simulation = nodes.simulation();
        speedVaries = nodes.cluster().host(index).speedProfile().isPresent();
        speed = nodes.speeds[index];
        byWorker = new Running[nodes.cluster().node().workers().size()];
    }

    @Override
    public String name() {
        return model.name();
    }

    @Override
    public KernelTimer start(TimingContext context) {
        timer = model.start(context);
        return this;
    }

    @Override
    public OptionalDouble expectedSeconds(KernelCall call, Worker worker) {
        return timer().expectedSeconds(call, worker);
    }

    @Override
    public void start(Execution execution) {
        if (node.isAlive()) {
            Running running = byWorker[execution.worker().id()];
            if (running == null) {
                running = new Running(execution);
                byWorker[execution.worker().id()] = running;
            }
            timer().start(running);
        }
    }

    @Override
    public void expect(List<KernelCall> calls, long tasks) {
        timer().expect(calls, tasks);
    }

    @Override
    public List<String> warnings(List<KernelCall> calls) {
        return timer().warnings(calls);
    }

    @Override
    public Map<String, Double> statistics() {
        return timer().statistics();
    }

    void setSpeed(double fraction) {
        double former = speed;
        speed = fraction;
        for (Driver driver : node.runtime.drivers) {
            if (driver.pace != null) {
                driver.pace.setNodeSpeed(fraction);
            }
        }
        for (Running running : byWorker) {
            if (running != null && running.underWay) {
                running.plan(Math.max(0, running.secondsLeft - (simulation.now() - running.since) * former));
            }
        }
    }

    boolean hasKernelUnderWay() {
        return Arrays.stream(byWorker).anyMatch(running -> running != null && running.underWay)
                || Arrays.stream(node.runtime.drivers)
                        .anyMatch(driver -> driver.pace != null && driver.pace.isRunning());
    }

    private KernelTimer timer() {
        return Objects.requireNonNull(timer);
    }

    private final class Running extends Event implements Execution {
        private final Execution device;
        private boolean underWay;
        private double since;

        /** At full speed. */
        private double secondsLeft;

        Running(Execution device) {
            this.device = device;
        }

        @Override
        public Task task() {
            return NodeJob.taskOf(device.task());
        }

        @Override
        public Worker worker() {
            return device.worker();
        }

        @Override
        public double expectedSeconds() {
            return device.expectedSeconds();
        }

        @Override
        public void endAfter(double seconds) {
            Pace pace = speedVaries ? node.runtime.drivers[worker().id()].pace : null;
            if (speedVaries && pace == null) {
                underWay = true;
                plan(seconds);
            } else {
                if (pace != null) {
                    pace.setNodeSpeed(speed);
                }
                device.endAfter(seconds);
            }
        }

        void plan(double seconds) {
            secondsLeft = seconds;
            since = simulation.now();
            if (speed > 0) {
                simulation.schedule(this, since + seconds / speed);
            } else {
                simulation.cancel(this);
            }
        }

        @Override
        protected void fire() {
            underWay = false;
            device.endAfter(0);
        }
    }
}

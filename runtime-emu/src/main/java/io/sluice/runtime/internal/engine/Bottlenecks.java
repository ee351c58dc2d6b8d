package io.sluice.runtime.internal.engine;

import io.sluice.network.platform.HostSpec;
import io.sluice.runtime.machine.Memory;
import io.sluice.runtime.machine.Worker;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Finds who keeps others idle. A worker's wait before a task is charged first to the host whose task released it, then
 * to the scheduler until the worker has the task, then to the host that sent its last input. The wait after a worker's
 * last task is charged to the host that ends the run. A host is never charged for its own workers.
 */
final class Bottlenecks {
    private record Readiness(double date, @Nullable Worker releaser) {}

    private static final String NODE_PREFIX = "idle_for_node_";

    private final NodeRuntime runtime;
    private final Map<TaskJob, Readiness> readiness = new IdentityHashMap<>();
    private final Map<String, Double> secondsByHost = new TreeMap<>();
    private final double[] idleSince;
    private final double[] lastArrivals;
    private final @Nullable Memory[] lastSenders;
    private @Nullable Worker lastToEnd;
    private double secondsForScheduler;

    Bottlenecks(NodeRuntime runtime) {
        this.runtime = runtime;
        idleSince = new double[runtime.drivers.length];
        lastSenders = new Memory[runtime.machine.memories().size()];
        lastArrivals = new double[lastSenders.length];
    }

    /** The statistic that blames this host. */
    static String nameFor(String host) {
        return NODE_PREFIX + host + "_s";
    }

    static boolean namesNode(String statistic) {
        return statistic.startsWith(NODE_PREFIX);
    }

    void ready(TaskJob task, @Nullable Worker releaser) {
        readiness.put(task, new Readiness(runtime.simulation.now(), releaser));
    }

    void popped(TaskJob task, Worker worker) {
        Readiness ready = readiness.remove(task);
        if (ready != null) {
            charge(worker, ready.date, ready.releaser == null ? null : ready.releaser.host());
            secondsForScheduler += advance(worker, runtime.simulation.now());
        }
    }

    void arrived(Memory from, Memory to) {
        lastSenders[to.id()] = from;
        lastArrivals[to.id()] = runtime.simulation.now();
    }

    void started(Worker worker) {
        Memory sender = lastSenders[worker.memory().id()];
        charge(worker, lastArrivals[worker.memory().id()], sender == null ? null : sender.host());
        idleSince[worker.id()] = Double.POSITIVE_INFINITY;
    }

    void finished(Worker worker) {
        lastToEnd = worker;
        restart(worker);
    }

    /** The worker is idle from now. */
    void restart(Worker worker) {
        idleSince[worker.id()] = runtime.simulation.now();
    }

    void addStatistics(Map<String, Double> statistics) {
        for (Driver driver : runtime.drivers) {
            if (!driver.down && lastToEnd != null) {
                charge(driver.worker, runtime.simulation.now(), lastToEnd.host());
            }
        }
        statistics.put("idle_for_scheduler_s", secondsForScheduler);
        secondsByHost.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .ifPresent(worst -> statistics.put(nameFor(worst.getKey()), worst.getValue()));
    }

    private void charge(Worker idle, double untilDate, @Nullable HostSpec cause) {
        double seconds = advance(idle, untilDate);
        if (seconds > 0 && cause != null && cause != idle.host()) {
            secondsByHost.merge(cause.name(), seconds, Double::sum);
        }
    }

    private double advance(Worker idle, double untilDate) {
        double seconds = Math.max(0, untilDate - idleSince[idle.id()]);
        idleSince[idle.id()] = Math.max(idleSince[idle.id()], untilDate);
        return seconds;
    }
}

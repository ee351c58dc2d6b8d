package io.sluice.runtime.internal.engine;

import io.sluice.core.Event;
import io.sluice.runtime.adaptation.Adaptation;
import io.sluice.runtime.adaptation.LocalQueue;
import io.sluice.runtime.machine.Delay;
import io.sluice.runtime.machine.RuntimeCosts;
import io.sluice.runtime.machine.Worker;
import io.sluice.runtime.scheduler.AdaptiveScheduler;
import io.sluice.runtime.scheduler.Scheduler;
import io.sluice.runtime.task.Task;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The adaptation loop of Hong and Prasanna. Workers report to a directory, the scheduler reads it and sends tasks, and
 * each worker runs its own queue. An ordinary scheduler takes part too: the loop pops from it on each worker's behalf.
 */
final class ControlLoop implements Dispatcher {
    /** The tasks that a worker holds from an ordinary scheduler that has already chosen it: one runs, one loads. */
    private static final int ASSIGNED_AHEAD = 2;

    private final NodeRuntime runtime;
    private final Changes changes;
    private final Adaptation adaptation;
    private final Scheduler policy;
    private final List<Station> stations = new ArrayList<>();
    private final Messages messages;
    private final Assignments assignments;
    private final SchedulerClock clock;
    private final Directory directory;
    private final Turns turns;

    /** Ready, and not yet seen by the scheduler. */
    private final List<TaskJob> news = new ArrayList<>();

    /** Repeats, and tasks lost with their worker, which the scheduler learns of together with the failure. */
    private final List<TaskJob> casualties = new ArrayList<>();

    private final double burstGapSeconds;
    private @Nullable Event burstEnd;

    /** @param policy an {@link AdaptiveScheduler}, or else {@link Restarts} */
    ControlLoop(NodeRuntime runtime, Changes changes, Adaptation adaptation, Scheduler policy) {
        this.runtime = runtime;
        this.changes = changes;
        this.adaptation = adaptation;
        this.policy = policy;
        messages = new Messages(runtime, adaptation);
        assignments = new Assignments(runtime, changes, stations, messages);
        clock = new SchedulerClock(runtime, adaptation, changes.resources, this::decide);
        directory = new Directory(runtime, changes.resources, adaptation, stations, messages, this::directoryChanged);
        turns = new Turns(runtime, adaptation.quantumSeconds());
        RuntimeCosts costs = runtime.machine.costs();
        burstGapSeconds = 2 * (costs.seconds(Delay.SUBMIT) + costs.seconds(Delay.PUSH));
    }

    /** Once the drivers exist, and have the speeds and states of date 0. */
    void start() {
        for (Driver driver : runtime.drivers) {
            stations.add(new Station(driver, adaptation));
        }
        directory.start();
    }

    @Override
    public void push(Task task) {
        TaskJob job = (TaskJob) task;
        Worker pusher = runtime.pushingWorker;
        List<TaskJob> report = pusher == null ? null : stations.get(pusher.id()).pendingReport;
        if (changes.isRepeat(job) && directory.missesFailure()) {
            casualties.add(job);
        } else if (report != null) {
            report.add(job);
        } else {
            news.add(job);
            if (burstEnd != null) {
                runtime.simulation.cancel(burstEnd);
            }
            // Tasks submitted in one go make one request.
            burstEnd = runtime.simulation.after(pusher == null ? burstGapSeconds : 0, clock::nudge);
        }
    }

    @Override
    public @Nullable Task pop(Worker worker) {
        TaskJob task = stations.get(worker.id()).take();
        if (task != null) {
            assignments.begun(task);
        }
        return task;
    }

    @Override
    public void started(Task task, Worker worker) {
        Station station = stations.get(worker.id());
        station.lookAhead();
        turns.begin(station, (TaskJob) task);
    }

    @Override
    public void finished(Task task, Worker worker) {
        Station station = stations.get(worker.id());
        turns.end(station);
        station.end((TaskJob) task);
        List<TaskJob> released = new ArrayList<>();
        station.pendingReport = released;
        Runnable entry = directory.reportOfTaskEnd(station);
        messages.toScheduler(worker, () -> {
            entry.run();
            clock.request(() -> {
                station.outstanding--;
                station.pendingReport = station.pendingReport == released ? null : station.pendingReport;
                news.addAll(released);
                policy.started(task, worker);
                policy.finished(task, worker);
            });
        });
    }

    @Override
    public Scheduler policy() {
        return policy;
    }

    @Override
    public void stalled() {
        policy.stalled();
        clock.nudge();
    }

    @Override
    public boolean assignsAtPush() {
        return true;
    }

    @Override
    public boolean believesUp(Worker worker) {
        return stations.isEmpty() ? !runtime.drivers[worker.id()].down : stations.get(worker.id()).knownUp;
    }

    @Override
    public void takeBack(TaskJob task, Worker worker) {
        Station station = stations.get(worker.id());
        station.local.remove(task);
        station.end(task);
        station.outstanding--;
        casualties.add(task);
    }

    @Override
    public List<TaskJob> suspendedOn(Worker worker) {
        Station station = stations.get(worker.id());
        return station.begun.stream().filter(station.local::contains).toList();
    }

    @Override
    public void stateChanged(Worker worker, boolean up) {
        Station station = stations.get(worker.id());
        station.crashed |= !up;
        if (!up) {
            turns.end(station);
        }
    }

    @Override
    public void disrupted() {
        for (Station station : stations) {
            recall(station, task -> task.finished || !changes.admit(task), casualties);
        }
        if (policy instanceof Restarts restarts) {
            restarts.disrupted();
        }
        directory.statesChanged();
    }

    @Override
    public void retryHeld() {
        // The end of the repeat is about to be reported, and the run that it asks for tries them again.
    }

    @Override
    public void addStatistics(Map<String, Double> statistics) {
        clock.addStatistics(statistics);
        messages.addStatistics(statistics);
        statistics.put("tasks_withdrawn", (double) assignments.withdrawals());
    }

    private void directoryChanged(boolean statesChanged) {
        if (statesChanged) {
            for (Station station : stations) {
                if (station.crashed) {
                    recall(station, task -> true, casualties);
                    station.crashed = false;
                }
            }
            news.addAll(casualties);
            casualties.clear();
            if (policy instanceof Restarts restarts) {
                restarts.disrupted();
            }
        }
        clock.nudge();
    }

    private void recall(Station station, Predicate<TaskJob> unwanted, List<TaskJob> into) {
        for (TaskJob task : List.copyOf(station.queued)) {
            if (unwanted.test(task)) {
                assignments.recall(task, station);
                into.add(task);
            }
        }
    }

    private void decide() {
        List<TaskJob> fresh = news.stream().filter(task -> !task.finished).toList();
        news.clear();
        if (policy instanceof AdaptiveScheduler adaptive) {
            assignments.unassigned.addAll(fresh);
            adaptive.adapt(assignments);
        } else {
            ((Restarts) policy).retryHeld();
            fresh.forEach(policy::push);
            popForWorkers();
        }
        assignments.flush();
    }

    /** A local policy other than first in, first out needs all the worker's tasks to choose from. */
    private void popForWorkers() {
        for (Station station : stations) {
            int most = !policy.assignsAtPush()
                    ? 1
                    : station.policy == LocalQueue.FIFO ? ASSIGNED_AHEAD : Integer.MAX_VALUE;
            while (station.knownUp && station.outstanding < most) {
                Task task = policy.pop(station.worker);
                if (task == null) {
                    break;
                }
                assignments.send(runtime.requireWaiting(task, station.worker), station);
            }
        }
    }
}

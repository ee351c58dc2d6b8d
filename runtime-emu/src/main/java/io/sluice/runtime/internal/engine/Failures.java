package io.sluice.runtime.internal.engine;

import io.sluice.core.SimulationException;
import io.sluice.core.units.Units;
import io.sluice.runtime.machine.Memory;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Stops and restarts workers as resources fail and return, and sets recovery going. */
final class Failures {
    /** So many in a row, with no new task ending, mean that the hosts never stay up long enough. */
    private static final int MOST_SETBACKS = 10_000;

    private static final int MOST_LISTED = 8;

    private final NodeRuntime runtime;
    private final Changes changes;
    private final Recovery recovery;
    private final boolean[] memoriesDown;
    private long tasksAtSetback;
    private int setbacks;
    private long workerFailures;
    private long abortedTasks;
    private long lostData;

    Failures(NodeRuntime runtime, Changes changes, Recovery recovery) {
        this.runtime = runtime;
        this.changes = changes;
        this.recovery = recovery;
        memoriesDown = new boolean[runtime.machine.memories().size()];
    }

    /** Brings the run in line with the present states. */
    void settle() {
        Resources resources = changes.resources;
        Memory home = runtime.machine.memories().get(0);
        if (!resources.isUp(home)) {
            throw loss(home.name() + " failed, and it holds the application, the scheduler and the initial data");
        }
        boolean wasBusy = false;
        Set<Handle> damaged = new LinkedHashSet<>();
        ArrayDeque<Job> released = new ArrayDeque<>();
        changes.outages.resetRequests(runtime.handles, resources::connects);
        for (Driver driver : runtime.drivers) {
            if (driver.down == resources.isUp(driver.worker)) {
                wasBusy |= flip(driver, damaged, released);
            }
        }
        boolean setBack = loseData(damaged) || wasBusy;
        List<TaskJob> begun = begunTasks();
        boolean plans = recovery.needsPlan() && begun.stream().noneMatch(recovery::isRepeat);
        for (Driver driver : runtime.drivers) {
            // With a new plan, a waiting task may no longer be admitted, and a waiting repeat is replaced.
            if (plans) {
                giveBack(driver);
            } else {
                reconsiderWaiting(driver);
            }
        }
        List<TaskJob> repeats = plans ? recovery.plan(written(begun)) : List.of();
        if (!recovery.goneInputs().isEmpty()) {
            throw loss(
                    "the first content of " + listed(recovery.goneInputs()) + " is needed, and cannot be read again");
        }
        changes.dispatcher.disrupted();
        repeats.forEach(released::add);
        while (!released.isEmpty()) {
            runtime.dispatch(released.pop(), null, released);
        }
        for (Driver driver : runtime.drivers) {
            driver.wakeForData();
        }
        countSetback(setBack || begun.isEmpty());
    }

    /** The tasks that have their data and a hold on their worker. */
    List<TaskJob> begunTasks() {
        List<TaskJob> begun = new ArrayList<>();
        for (Driver driver : runtime.drivers) {
            begun.addAll(driver.begun());
            begun.addAll(changes.dispatcher.suspendedOn(driver.worker));
        }
        return begun;
    }

    /** Says why the run cannot go on, and what it has lost. */
    SimulationException loss(String cause) {
        List<String> data = new ArrayList<>(recovery.lostNames());
        Memory home = runtime.machine.memories().get(0);
        for (Handle handle : runtime.handles) {
            if (!changes.resources.isUp(home) && !recovery.isLost(handle) && !hasCopyOnLiveHost(handle)) {
                data.add(handle.name());
            }
        }
        List<String> tasks = runtime.withScheduler.stream()
                .sorted(Comparator.comparingInt(TaskJob::id))
                .map(TaskJob::toString)
                .toList();
        return new SimulationException("the run cannot finish: " + cause + " (at "
                + Units.formatSeconds(runtime.simulation.now()) + ", after "
                + runtime.tally().tasks() + " tasks)."
                + "\n  Lost data: " + listed(data)
                + "\n  Unfinished tasks: " + runtime.unfinishedTasks()
                + (tasks.isEmpty() ? "" : "; ready to run: " + listed(tasks)));
    }

    void addStatistics(Map<String, Double> statistics) {
        statistics.put("worker_failures", (double) workerFailures);
        statistics.put("tasks_aborted", (double) abortedTasks);
        statistics.put("data_lost", (double) lostData);
    }

    static String listed(List<String> names) {
        String first = String.join(", ", names.subList(0, Math.min(MOST_LISTED, names.size())));
        return names.isEmpty()
                ? "none"
                : names.size() > MOST_LISTED ? first + " and " + (names.size() - MOST_LISTED) + " more" : first;
    }

    private boolean hasCopyOnLiveHost(Handle data) {
        return runtime.machine.memories().stream()
                .anyMatch(memory -> changes.resources.isUp(memory) && runtime.memories.holds(memory, data));
    }

    /** Returns whether that aborted a task. */
    private boolean flip(Driver driver, Set<Handle> damaged, ArrayDeque<Job> released) {
        changes.dispatcher.stateChanged(driver.worker, driver.down);
        changes.bottlenecks.restart(driver.worker);
        if (driver.down) {
            driver.down = false;
            if (runtime.listener != null) {
                runtime.listener.workerUp(driver.worker, runtime.simulation.now());
            }
            return false;
        }
        workerFailures++;
        giveBack(driver);
        List<TaskJob> aborted = new ArrayList<>(driver.begun());
        aborted.addAll(changes.dispatcher.suspendedOn(driver.worker));
        driver.fail(released);
        if (runtime.listener != null) {
            runtime.listener.workerDown(driver.worker, runtime.simulation.now());
        }
        damaged.addAll(written(aborted));
        aborted.forEach(task -> takeBack(task, driver));
        abortedTasks += aborted.size();
        return !aborted.isEmpty();
    }

    private boolean loseData(Set<Handle> damaged) {
        for (Memory memory : runtime.machine.memories()) {
            boolean down = !changes.resources.isUp(memory);
            if (down && !memoriesDown[memory.id()]) {
                changes.outages.erase(memory, runtime.handles);
            }
            memoriesDown[memory.id()] = down;
        }
        long before = lostData;
        for (Handle data : runtime.handles) {
            if (damaged.contains(data) || changes.outages.hasNoCopy(data)) {
                lostData += recovery.lose(data) ? 1 : 0;
            }
        }
        return lostData > before;
    }

    private void reconsiderWaiting(Driver driver) {
        TaskJob task = driver.waiting();
        if (task == null) {
            return;
        }
        if (recovery.admit(task)) {
            runtime.memories.release(task, driver.worker.memory());
            changes.outages.forgetPrefetch(task);
            runtime.memories.fetch(task, driver.worker.memory());
        } else {
            giveBack(driver);
        }
    }

    private void giveBack(Driver driver) {
        TaskJob task = driver.waiting();
        if (task != null) {
            driver.dropWaiting();
            takeBack(task, driver);
        }
    }

    private void takeBack(TaskJob task, Driver driver) {
        runtime.takeBack(task, driver.worker);
        changes.outages.forgetPrefetch(task);
        changes.dispatcher.takeBack(task, driver.worker);
    }

    private void countSetback(boolean setBack) {
        if (runtime.tally().tasks() > tasksAtSetback || runtime.unfinishedJobs == 0) {
            tasksAtSetback = runtime.tally().tasks();
            setbacks = 0;
        }
        if (setBack && ++setbacks > MOST_SETBACKS) {
            throw loss("resources failed or returned " + MOST_SETBACKS + " times without a new task ending");
        }
    }

    private static Set<Handle> written(List<TaskJob> tasks) {
        Set<Handle> written = new LinkedHashSet<>();
        for (TaskJob task : tasks) {
            for (int operand = 0; operand < task.operandCount(); operand++) {
                if (task.mode(operand).writes()) {
                    written.add(task.data(operand));
                }
            }
        }
        return written;
    }
}

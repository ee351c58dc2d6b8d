package io.sluice.runtime;

import io.sluice.runtime.machine.Machine;
import io.sluice.runtime.machine.Memory;
import io.sluice.runtime.machine.Worker;
import io.sluice.runtime.observe.RunListener;
import io.sluice.runtime.observe.Transfer;
import io.sluice.runtime.task.Data;
import io.sluice.runtime.task.Task;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Passes each event to two listeners in turn. */
record Broadcast(RunListener first, RunListener second) implements RunListener {
    /** One listener that stands for all; null if there is none. */
    static @Nullable RunListener to(List<RunListener> listeners) {
        RunListener all = null;
        for (RunListener listener : listeners) {
            all = all == null ? listener : new Broadcast(all, listener);
        }
        return all;
    }

    @Override
    public void runStarted(Machine machine) {
        first.runStarted(machine);
        second.runStarted(machine);
    }

    @Override
    public void taskSubmitted(Task task, double date) {
        first.taskSubmitted(task, date);
        second.taskSubmitted(task, date);
    }

    @Override
    public void dependencyAdded(Task predecessor, Task task) {
        first.dependencyAdded(predecessor, task);
        second.dependencyAdded(predecessor, task);
    }

    @Override
    public void taskWithdrawn(Task task, double date) {
        first.taskWithdrawn(task, date);
        second.taskWithdrawn(task, date);
    }

    @Override
    public void hintSubmitted(Data data, double date) {
        first.hintSubmitted(data, date);
        second.hintSubmitted(data, date);
    }

    @Override
    public void applicationResumed(double date) {
        first.applicationResumed(date);
        second.applicationResumed(date);
    }

    @Override
    public void taskReady(Task task, double date) {
        first.taskReady(task, date);
        second.taskReady(task, date);
    }

    @Override
    public void taskStarted(Task task, Worker worker, double date) {
        first.taskStarted(task, worker, date);
        second.taskStarted(task, worker, date);
    }

    @Override
    public void taskFinished(Task task, Worker worker, double startDate, double endDate) {
        first.taskFinished(task, worker, startDate, endDate);
        second.taskFinished(task, worker, startDate, endDate);
    }

    @Override
    public void transferStarted(Transfer transfer) {
        first.transferStarted(transfer);
        second.transferStarted(transfer);
    }

    @Override
    public void transferFinished(Transfer transfer, double date) {
        first.transferFinished(transfer, date);
        second.transferFinished(transfer, date);
    }

    @Override
    public void memoryUsed(Memory memory, long bytes, double date) {
        first.memoryUsed(memory, bytes, date);
        second.memoryUsed(memory, bytes, date);
    }

    @Override
    public void evicted(Data data, Memory memory, double date) {
        first.evicted(data, memory, date);
        second.evicted(data, memory, date);
    }

    @Override
    public void runFinished(double makespanSeconds) {
        first.runFinished(makespanSeconds);
        second.runFinished(makespanSeconds);
    }

    @Override
    public void taskInterrupted(Task task, Worker worker, double startDate, double date) {
        first.taskInterrupted(task, worker, startDate, date);
        second.taskInterrupted(task, worker, startDate, date);
    }

    @Override
    public void workerDown(Worker worker, double date) {
        first.workerDown(worker, date);
        second.workerDown(worker, date);
    }

    @Override
    public void workerUp(Worker worker, double date) {
        first.workerUp(worker, date);
        second.workerUp(worker, date);
    }

    @Override
    public void taskRepeated(Task original, Task repeat) {
        first.taskRepeated(original, repeat);
        second.taskRepeated(original, repeat);
    }

    @Override
    public void dataLost(Data data, double date) {
        first.dataLost(data, date);
        second.dataLost(data, date);
    }
}

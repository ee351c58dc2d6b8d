package io.sluice.runtime.observe;

import io.sluice.runtime.machine.Machine;
import io.sluice.runtime.machine.Memory;
import io.sluice.runtime.machine.Worker;
import io.sluice.runtime.task.Data;
import io.sluice.runtime.task.Task;

/** Hears what happens in a run, in order of date. Dates are in seconds since the first submission. */
public interface RunListener {
    default void runStarted(Machine machine) {}

    default void taskSubmitted(Task task, double date) {}

    /** Follows the submission of a task, once for each task that it names as an explicit predecessor. */
    default void dependencyAdded(Task predecessor, Task task) {}

    /** The application gave a won't-use hint, which takes effect when the data's last writer has ended. */
    default void hintSubmitted(Data data, double date) {}

    /** The application goes on, having been blocked until now by tasks that had not ended. */
    default void applicationResumed(double date) {}

    /** Its dependencies are met, and the scheduler is about to see it. */
    default void taskReady(Task task, double date) {}

    /** Its data is in place and the worker turns to it. A worker's tasks never overlap. */
    default void taskStarted(Task task, Worker worker, double date) {}

    default void taskFinished(Task task, Worker worker, double startDate, double endDate) {}

    /** A task stops unfinished, because its worker failed or its turn is over. It will be started again. */
    default void taskInterrupted(Task task, Worker worker, double startDate, double date) {}

    /** The worker has failed, after its task was interrupted, or is absent at the start. It runs nothing while down. */
    default void workerDown(Worker worker, double date) {}

    /** The worker returns, or joins. */
    default void workerUp(Worker worker, double date) {}

    /** The node of a ready task has failed. The task will become ready again, on another node or after a restart. */
    default void taskWithdrawn(Task task, double date) {}

    /** Follows the submission of a task that the runtime adds to rebuild lost data, by doing what an ended one did. On a cluster it has the id of that one. */
    default void taskRepeated(Task original, Task repeat) {}

    /** A failure took the data's value. RAM now holds the one it was registered with, and no other memory has any. */
    default void dataLost(Data data, double date) {}

    /** The first byte leaves. A copy may still be under way when the last task ends. */
    default void transferStarted(Transfer transfer) {}

    default void transferFinished(Transfer transfer, double date) {}

    /** The bytes that buffers now take up in a GPU's memory. */
    default void memoryUsed(Memory memory, long bytes, double date) {}

    default void evicted(Data data, Memory memory, double date) {}

    default void runFinished(double makespanSeconds) {}
}

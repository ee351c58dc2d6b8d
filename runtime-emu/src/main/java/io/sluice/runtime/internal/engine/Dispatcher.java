package io.sluice.runtime.internal.engine;

import io.sluice.runtime.machine.Memory;
import io.sluice.runtime.machine.Worker;
import io.sluice.runtime.scheduler.Scheduler;
import io.sluice.runtime.task.Data;
import java.util.List;
import java.util.Map;

/** What stands between the runtime and its policy when resources change. */
interface Dispatcher extends Scheduler {
    /** The policy as it now is. */
    Scheduler policy();

    @Override
    default void evicted(Data data, Memory memory) {
        policy().evicted(data, memory);
    }

    @Override
    default boolean usesPriorities() {
        return policy().usesPriorities();
    }

    /** Whether the scheduler believes that the worker is up. */
    boolean believesUp(Worker worker);

    /** Takes back a task that a worker had popped. It is given out again after {@link #disrupted}. */
    void takeBack(TaskJob task, Worker worker);

    /** The tasks that the worker has begun and set aside. */
    List<TaskJob> suspendedOn(Worker worker);

    void stateChanged(Worker worker, boolean up);

    /** States have changed, requests for data were dropped, and some tasks may no longer be admitted. */
    void disrupted();

    /** Tasks that were held back may now be admitted. */
    void retryHeld();

    default void addStatistics(Map<String, Double> statistics) {}
}

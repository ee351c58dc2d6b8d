package io.sluice.runtime.internal.engine;

import io.sluice.runtime.task.Data;
import io.sluice.runtime.task.DataSpec;
import io.sluice.runtime.task.Task;
import io.sluice.runtime.task.TaskSpec;

/** Makes the data and tasks that replace one task. On a cluster, the application knows them by other names. */
interface PartMaker {
    /** The application's name for an operand of the task that is split. */
    Data shown(Handle operand);

    Data register(DataSpec spec);

    /** Makes a task that joins no data's queue, and counts as an unfinished job. */
    Task create(TaskSpec spec);

    /** The job behind a task that the application knows. */
    TaskJob jobOf(Task task);

    /** The last part has ended. */
    default void completed() {}

    static PartMaker on(NodeRuntime runtime) {
        return new PartMaker() {
            @Override
            public Data shown(Handle operand) {
                return operand;
            }

            @Override
            public Data register(DataSpec spec) {
                return runtime.register(spec);
            }

            @Override
            public Task create(TaskSpec spec) {
                return runtime.createAside(spec);
            }

            @Override
            public TaskJob jobOf(Task task) {
                return (TaskJob) task;
            }
        };
    }
}

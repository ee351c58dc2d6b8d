package io.sluice.validation.internal.report;

import io.sluice.runtime.machine.Worker;
import io.sluice.runtime.task.Data;
import io.sluice.runtime.task.Task;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What happened to one task. */
final class TaskRun extends Activity {
    final Task task;
    final double submit;
    double ready;

    /** It runs when it does because of a failure. */
    boolean setBack;

    /** When its node failed, if it was ready by then. */
    double withdrawn;

    /** Of the copies that it could have waited for, the last to end. */
    @Nullable
    CopyRun lastCopy;

    /** Of the tasks that it depended on, the last to end. */
    @Nullable
    TaskRun releaser;

    /** Of the messages that it depended on, the last to end. */
    @Nullable
    CopyRun message;

    /** The task before it on its worker. */
    @Nullable
    TaskRun previous;

    /** The task or message whose end last let the application go on, before it submitted this one. */
    final @Nullable Activity awaited;

    private @Nullable Worker worker;

    TaskRun(Task task, double submit, @Nullable Activity awaited) {
        this.task = task;
        this.submit = submit;
        this.awaited = awaited;
    }

    void ranOn(Worker where) {
        worker = where;
    }

    Worker worker() {
        if (worker == null) {
            throw new IllegalStateException(task.name() + " has not run");
        }
        return worker;
    }

    boolean writes(Data data) {
        return IntStream.range(0, task.operandCount())
                .anyMatch(operand ->
                        task.data(operand) == data && task.mode(operand).writes());
    }

    void waitedFor(@Nullable CopyRun copy) {
        if (copy != null && (lastCopy == null || copy.order > lastCopy.order)) {
            lastCopy = copy;
        }
    }

    void heldBy(@Nullable CopyRun other) {
        if (other != null && (message == null || other.order > message.order)) {
            message = other;
        }
    }

    void dependedOn(@Nullable TaskRun other) {
        if (other != null && (releaser == null || other.order > releaser.order)) {
            releaser = other;
        }
    }
}

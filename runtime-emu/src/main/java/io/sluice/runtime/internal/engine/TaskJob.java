package io.sluice.runtime.internal.engine;

import io.sluice.runtime.task.KernelCall;
import io.sluice.runtime.task.Task;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** A submitted task. */
class TaskJob extends Job implements Task {
    private static final Handle[] IN_FIELDS = {};

    final CallSite site;

    /** Tasks that name this one as an explicit predecessor. */
    @Nullable
    List<Job> followers;

    /** Set while a worker has it. */
    @Nullable
    Driver driver;

    boolean finished;

    /** Its index among the tasks that the scheduler holds. */
    int scheduledIndex;

    private final int id;
    private final String name;
    private final int priority;
    private final @Nullable Handle second;
    private final @Nullable Handle third;

    /** All of them, if there are more than three. */
    private final Handle[] operands;

    TaskJob(int id, String name, int priority, CallSite site, Handle[] operands) {
        super(operands.length > 0 ? operands[0] : null, site.modes);
        this.second = operands.length > 1 ? operands[1] : null;
        this.third = operands.length > 2 ? operands[2] : null;
        this.operands = operands.length > 3 ? operands : IN_FIELDS;
        this.id = id;
        this.name = name;
        this.priority = priority;
        this.site = site;
    }

    @Override
    public int id() {
        return id;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public KernelCall call() {
        return site.call;
    }

    @Override
    public int priority() {
        return priority;
    }

    @Override
    final Handle laterOperand(int operand) {
        if (operand == 1 && second != null) {
            return second;
        }
        return operand == 2 && third != null ? third : operands[operand];
    }

    @Override
    protected void inputsArrived() {
        if (driver != null) {
            driver.wakeForData();
        }
    }

    /** For messages, as in "task 7 sgemm(A(1,0), A(2,0), A(2,1))". */
    @Override
    public String toString() {
        StringJoiner text = new StringJoiner(", ", "task " + id + " " + name + "(", ")");
        for (int operand = 0; operand < Math.min(operandCount(), 8); operand++) {
            text.add(data(operand).name());
        }
        return (operandCount() > 8 ? text.add("...") : text).toString();
    }
}

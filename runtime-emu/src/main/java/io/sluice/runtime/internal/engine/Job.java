package io.sluice.runtime.internal.engine;

import io.sluice.runtime.internal.memory.DataUser;
import io.sluice.runtime.task.AccessMode;
import org.jspecify.annotations.Nullable;

/** Anything that is ordered by its accesses: a task or a hint. Millions are alive at once, so fields are few. */
abstract class Job extends DataUser {
    /** A field, since an array would be one more cache miss at each step. Null if it has no operand. */
    private final @Nullable Handle first;

    /** Shared by all jobs of one call site. */
    private final AccessMode[] modes;

    /** Its place among all submissions, which is the order in which ready successors are visited. */
    int order;

    /** The explicit predecessors that it still waits for, plus one while it waits for its turn on any data. */
    int blockers;

    Job(@Nullable Handle first, AccessMode[] modes) {
        this.first = first;
        this.modes = modes;
    }

    @Override
    public final int operandCount() {
        return modes.length;
    }

    @Override
    public final Handle data(int operand) {
        return operand == 0 && first != null ? first : laterOperand(operand);
    }

    @Override
    public final AccessMode mode(int operand) {
        return modes[operand];
    }

    Handle laterOperand(int operand) {
        throw new IndexOutOfBoundsException(operand);
    }
}

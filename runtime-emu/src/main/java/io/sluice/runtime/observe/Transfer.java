package io.sluice.runtime.observe;

import io.sluice.runtime.machine.Memory;
import io.sluice.runtime.task.Data;

/** One copy of a piece of data between two memories. Only Sluice implements this interface, and it may gain methods. */
public interface Transfer {
    /** Why a copy is made. Within a machine, the first are the most urgent. */
    enum Purpose {
        /** A worker waits for it, to run a task or to free memory. */
        FETCH,
        /** The scheduler has placed a task that will need it. */
        PREFETCH,
        /** It returns changed data to RAM while the link is otherwise idle. */
        WRITE_BACK,
        /** One rank of an MPI program sends it to another. Its data belongs to no task. */
        MESSAGE
    }

    Data data();

    Memory source();

    Memory destination();

    Purpose purpose();

    /** When it was handed to the bus, where it may queue behind other copies. */
    double issueDate();

    /** When its first byte left. */
    double startDate();

    /** How long after its start it becomes a flow on the links. Only a pitch effect makes this more than 0. */
    default double setupSeconds() {
        return 0;
    }

    /** The most bytes a second that its flow may move, whatever the links allow; infinite if there is no such limit. */
    default double rateLimit() {
        return Double.POSITIVE_INFINITY;
    }
}

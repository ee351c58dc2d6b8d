package io.sluice.validation.internal.report;

import io.sluice.runtime.machine.Memory;
import io.sluice.runtime.observe.Transfer;
import io.sluice.runtime.task.Data;
import org.jspecify.annotations.Nullable;

/** What happened to one copy. */
final class CopyRun extends Activity {
    final Data data;
    final Memory source;
    final Memory destination;
    final Transfer.Purpose purpose;
    final double issue;

    /** Of the tasks that read the data, the last to become ready before the copy started. */
    final @Nullable TaskRun requester;

    /** Of the tasks and copies that could have held it back, the last to end before it started. */
    @Nullable
    Activity blocker;

    /** For a message, when a node last failed or returned before it started. */
    double lastOutageChange;

    CopyRun(Transfer transfer, @Nullable TaskRun requester) {
        data = transfer.data();
        source = transfer.source();
        destination = transfer.destination();
        purpose = transfer.purpose();
        issue = transfer.issueDate();
        start = transfer.startDate();
        this.requester = requester;
    }

    void followed(@Nullable Activity other) {
        blocker = later(blocker, other);
    }

    /** Whether it goes between two nodes of a cluster. */
    boolean isMessage() {
        return source.node() != destination.node();
    }

    /** Whether a rank of an MPI program sent it. */
    boolean isBetweenRanks() {
        return purpose == Transfer.Purpose.MESSAGE;
    }

    String route() {
        return source.name() + " to " + destination.name();
    }
}

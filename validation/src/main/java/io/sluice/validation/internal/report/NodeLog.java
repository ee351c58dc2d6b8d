package io.sluice.validation.internal.report;

import io.sluice.runtime.observe.Transfer;
import io.sluice.runtime.task.Data;
import java.util.IdentityHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What last happened to each piece of data on one node. Each node of a cluster orders the accesses to its own copy. */
final class NodeLog {
    final Map<Data, TaskRun> lastWriters = new IdentityHashMap<>();
    final Map<Data, TaskRun> lastUsers = new IdentityHashMap<>();
    final Map<Data, TaskRun> lastReadyReaders = new IdentityHashMap<>();
    final Map<Data, CopyRun> lastCopies = new IdentityHashMap<>();
    final Map<Data, CopyRun> lastReceived = new IdentityHashMap<>();

    /** Sent or received. */
    final Map<Data, CopyRun> lastMessages = new IdentityHashMap<>();

    /** Of any data, between the node's own memories. */
    @Nullable
    CopyRun lastCopy;

    @Nullable
    TaskRun lastTask;

    private @Nullable CopyRun lastSent;

    /** Sent or received by a rank of an MPI program. */
    private @Nullable CopyRun lastRankMessage;

    private @Nullable Activity beforePhase;

    /** What let a rank begin the phase that it is submitting. Where no rank has had a message, what all awaited. */
    @Nullable
    Activity awaitedOr(@Nullable Activity byAll, double lastResumeSeconds) {
        Activity last = lastRankActivity();
        if (last != null && last.end <= lastResumeSeconds) {
            beforePhase = last;
        }
        return lastRankMessage == null ? byAll : beforePhase;
    }

    /** A message needs its value in RAM, a buffer that the receiver no longer uses, and its turn to leave. */
    CopyRun startMessage(Transfer transfer, NodeLog receiver) {
        CopyRun message = new CopyRun(transfer, null);
        if (message.isBetweenRanks()) {
            // It leaves when the later of the two ranks gets to it.
            message.followed(lastRankActivity());
            message.followed(receiver.lastRankActivity());
            return message;
        }
        message.followed(lastWriters.get(message.data));
        message.followed(lastCopies.get(message.data));
        message.followed(receiver.lastUsers.get(message.data));
        message.followed(receiver.lastMessages.get(message.data));
        message.followed(message.start > message.issue ? lastSent : null);
        return message;
    }

    void endMessage(CopyRun message, NodeLog receiver) {
        if (message.isBetweenRanks()) {
            lastRankMessage = message;
            receiver.lastRankMessage = message;
            return;
        }
        lastSent = message;
        lastMessages.put(message.data, message);
        receiver.lastMessages.put(message.data, message);
        receiver.lastReceived.put(message.data, message);
    }

    private @Nullable Activity lastRankActivity() {
        return Activity.later(lastTask, lastRankMessage);
    }
}

package io.sluice.runtime.internal.cluster;

import io.sluice.network.flow.Flow;
import io.sluice.network.flow.FlowListener;
import io.sluice.runtime.internal.engine.ClusterTask;
import io.sluice.runtime.internal.engine.Exchange;
import io.sluice.runtime.internal.engine.Node;
import io.sluice.runtime.observe.Transfer;
import io.sluice.runtime.task.Data;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Brings a node either the content of some data or, with no bytes, the news that a task has ended. It leaves when both
 * ends are ready.
 */
final class Message implements Exchange.Partner, FlowListener {
    final Node to;
    final int priority;

    /** Null until a node is known to have the content. */
    @Nullable
    Node from;

    // Null for news.
    final @Nullable Data data;
    final @Nullable Replica target;

    /** Kept only where nodes can fail. */
    @Nullable
    Value value;

    // Kept by Interconnect.
    long ticket;
    double issueDate;

    @Nullable
    Flow flow;

    @Nullable
    Transfer shown;

    private final Interconnect interconnect;
    private final @Nullable ClusterTask follower;
    private @Nullable Exchange send;
    private @Nullable Exchange receive;
    private boolean senderReady;
    private boolean receiverReady;
    private boolean over;

    Message(Interconnect interconnect, Data data, Replica target, int priority) {
        this.interconnect = interconnect;
        this.data = data;
        this.target = target;
        this.priority = priority;
        to = target.node;
        follower = null;
    }

    /** News, which holds the follower back until it arrives. */
    Message(Interconnect interconnect, ClusterTask follower) {
        this.interconnect = interconnect;
        this.follower = follower;
        data = null;
        target = null;
        priority = follower.priority();
        to = follower.runner();
        receiverReady = true;
        follower.hold();
    }

    long bytes() {
        return data == null ? 0 : data.bytes();
    }

    /** The job for the receiving node. */
    Exchange receiving() {
        receive = Exchange.receive(Objects.requireNonNull(target), this);
        return receive;
    }

    /** The job for the sending node, which takes its turn among the accesses to that replica. */
    Exchange sendingFrom(Replica source) {
        from = source.node;
        send = Exchange.send(source, this);
        return send;
    }

    /** The node has the content now, and puts a copy aside for this message. */
    void supplyFrom(Node holder) {
        from = holder;
        senderReady = true;
        leaveIfReady();
    }

    /** The sender has failed, so another must supply it. */
    void forgetSender() {
        interconnect.withdraw(this);
        from = null;
        send = null;
        senderReady = false;
    }

    /** The receiver has failed, or no longer wants it. */
    void abandon() {
        interconnect.withdraw(this);
        over = true;
        if (senderReady && send != null) {
            send.end();
        }
        if (receiverReady && receive != null && to.isAlive()) {
            receive.end();
        }
    }

    @Override
    public int priority() {
        return priority;
    }

    @Override
    public void ready(Exchange end) {
        if (over) {
            end.end();
        } else if (end == receive) {
            receiverReady = true;
            Objects.requireNonNull(target).present = null;
        } else {
            senderReady = true;
        }
        leaveIfReady();
    }

    @Override
    public void finished(Flow ended) {
        interconnect.arrived(this);
    }

    @Override
    public void failed(Flow broken) {
        interconnect.broke(this, broken.failedLink().orElseThrow());
    }

    void deliver() {
        over = true;
        if (target != null && value != null) {
            target.hold(value);
        }
        if (send != null) {
            send.end();
        }
        if (receive != null) {
            receive.end();
        }
        if (follower != null) {
            follower.release();
        }
    }

    boolean isOver() {
        return over;
    }

    private void leaveIfReady() {
        if (senderReady && receiverReady && !over) {
            interconnect.post(this);
        }
    }
}

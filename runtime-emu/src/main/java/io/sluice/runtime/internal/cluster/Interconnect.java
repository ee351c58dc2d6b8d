package io.sluice.runtime.internal.cluster;

import io.sluice.network.flow.Link;
import io.sluice.network.flow.Network;
import io.sluice.runtime.internal.engine.NodeTransfer;
import io.sluice.runtime.internal.engine.Nodes;
import io.sluice.runtime.observe.RunListener;
import io.sluice.runtime.observe.Transfer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.PriorityQueue;

/** Turns messages into flows. A node sends only so many at once; its others wait, by priority and then in order. */
final class Interconnect {
    private final Nodes nodes;
    private final Network network;
    private final int concurrentSends;
    private final int[] sending;
    private final List<PriorityQueue<Message>> queues = new ArrayList<>();
    private final Map<Message, Link> cutOff = new LinkedHashMap<>();
    private long tickets;
    private long news;
    private long broken;

    Interconnect(Nodes nodes, int concurrentSends) {
        this.nodes = nodes;
        this.concurrentSends = concurrentSends;
        network = nodes.network();
        sending = new int[nodes.cluster().nodeCount()];
        for (int i = 0; i < sending.length; i++) {
            queues.add(new PriorityQueue<>((a, b) -> a.priority != b.priority
                    ? Integer.compare(b.priority, a.priority)
                    : Long.compare(a.ticket, b.ticket)));
        }
    }

    /** Both ends are ready. */
    void post(Message message) {
        message.ticket = ++tickets;
        message.issueDate = nodes.simulation().now();
        if (message.from == message.to) {
            message.deliver();
        } else if (message.data == null) {
            start(message);
        } else {
            queues.get(sender(message)).add(message);
            sendMore(sender(message));
        }
    }

    void arrived(Message message) {
        RunListener listener = nodes.listener();
        if (listener != null && message.shown != null) {
            listener.transferFinished(message.shown, nodes.simulation().now());
        }
        if (message.data == null) {
            news++;
        } else {
            nodes.countMessage(message.bytes());
        }
        message.deliver();
        endFlow(message);
    }

    /** The message starts again, from its first byte, when the link is back. */
    void broke(Message message, Link link) {
        broken++;
        endFlow(message);
        cutOff.put(message, link);
        long ticket = message.ticket;
        link.whenOn(() -> {
            if (message.ticket == ticket && cutOff.remove(message) != null) {
                post(message);
            }
        });
    }

    /** Takes the message back from wherever it is. {@link #resume} must follow. */
    void withdraw(Message message) {
        cutOff.remove(message);
        if (message.flow != null) {
            message.flow.cancel();
            message.flow = null;
            sending[sender(message)] -= message.data == null ? 0 : 1;
        } else if (message.ticket > 0 && message.from != null) {
            queues.get(sender(message)).remove(message);
        }
    }

    /** Uses the room that withdrawn messages have left. */
    void resume() {
        for (int node = 0; node < sending.length; node++) {
            sendMore(node);
        }
    }

    void addStatistics() {
        if (news > 0) {
            nodes.statistic("dependency_messages", (double) news);
        }
        if (broken > 0) {
            nodes.statistic("resent_messages", (double) broken);
        }
    }

    /** Why messages cannot arrive, if a link is at fault. */
    Optional<String> obstacle() {
        if (!cutOff.isEmpty()) {
            Map.Entry<Message, Link> first = cutOff.entrySet().iterator().next();
            Message message = first.getKey();
            return Optional.of("link " + first.getValue().name() + " is off for good, so "
                    + (message.data == null ? "the end of a task" : message.data.name()) + " cannot go from "
                    + nodes.cluster().host(sender(message)).name() + " to "
                    + nodes.cluster().host(message.to.index()).name());
        }
        return network.runningFlows().stream().findFirst().map(flow -> "the route " + flow + " has no bandwidth left");
    }

    private void endFlow(Message message) {
        message.flow = null;
        if (message.data != null) {
            sending[sender(message)]--;
            sendMore(sender(message));
        }
    }

    private void sendMore(int node) {
        PriorityQueue<Message> queue = queues.get(node);
        while (sending[node] < concurrentSends && !queue.isEmpty()) {
            sending[node]++;
            start(queue.remove());
        }
    }

    private void start(Message message) {
        int from = sender(message);
        int to = message.to.index();
        RunListener listener = nodes.listener();
        if (listener != null && message.data != null) {
            message.shown = new NodeTransfer(
                    message.data,
                    nodes.ram(from),
                    nodes.ram(to),
                    Transfer.Purpose.FETCH,
                    message.issueDate,
                    nodes.simulation().now());
            listener.transferStarted(message.shown);
        }
        message.flow =
                network.start(nodes.cluster().host(from), nodes.cluster().host(to), (double) message.bytes(), message);
    }

    private static int sender(Message message) {
        return Objects.requireNonNull(message.from).index();
    }
}

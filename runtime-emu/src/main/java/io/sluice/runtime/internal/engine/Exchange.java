package io.sluice.runtime.internal.engine;

import io.sluice.runtime.task.AccessMode;

/**
 * One end of a message. A send is ordered like a read and a receive like a write. Either has its data in RAM, and keeps
 * its place among that data's accesses, from when it is ready until it is ended.
 */
public final class Exchange extends Job {
    /** The message, which hears when this end can go ahead. It must not touch the node's data during the call. */
    public interface Partner {
        void ready(Exchange end);

        int priority();
    }

    private static final AccessMode[] SEND = {AccessMode.READ};
    private static final AccessMode[] RECEIVE = {AccessMode.WRITE};

    private final Partner partner;

    private Exchange(NodeData data, AccessMode[] mode, Partner partner) {
        super(data, mode);
        this.partner = partner;
    }

    public static Exchange send(NodeData data, Partner partner) {
        return new Exchange(data, SEND, partner);
    }

    public static Exchange receive(NodeData data, Partner partner) {
        return new Exchange(data, RECEIVE, partner);
    }

    /** Lets later accesses go ahead. */
    public void end() {
        node().courier.ended(this);
    }

    @Override
    public int priority() {
        return partner.priority();
    }

    /** Its dependencies are met. */
    void begin() {
        node().runtime.memories.fetch(this, node().ram);
        if (hasInputs()) {
            announce();
        } else {
            node().awaitingRam.add(this);
        }
    }

    @Override
    protected void inputsArrived() {
        node().awaitingRam.remove(this);
        announce();
    }

    private Node node() {
        return ((NodeData) data(0)).node;
    }

    private void announce() {
        if (node().isAlive()) {
            partner.ready(this);
        }
    }
}

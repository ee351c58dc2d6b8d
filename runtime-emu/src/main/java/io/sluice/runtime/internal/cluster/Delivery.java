package io.sluice.runtime.internal.cluster;

/** A message of the recovery, which is called off when no attempt waits for it any more. */
final class Delivery {
    final Message message;
    private int takers;
    private boolean calledOff;

    Delivery(Message message) {
        this.message = message;
    }

    boolean isOpen() {
        return !calledOff && message.to.isAlive();
    }

    void addTaker(Step step) {
        takers++;
        step.deliveries.add(this);
    }

    void removeTaker() {
        if (--takers == 0 && !message.isOver()) {
            calledOff = true;
            message.abandon();
        }
    }
}

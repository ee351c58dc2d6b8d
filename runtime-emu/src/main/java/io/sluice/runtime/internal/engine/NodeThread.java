package io.sluice.runtime.internal.engine;

import io.sluice.core.Event;
import io.sluice.runtime.machine.Delay;
import java.util.ArrayDeque;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The application's thread on one node of a cluster. It works through the node's share of the program, with the pauses
 * of {@link MainThread}, but as a state machine, since all the nodes submit at once.
 */
final class NodeThread extends Event {
    /** Keeps the thread from submitting until a condition holds, which is tested whenever a task of the node ends. */
    record Until(BooleanSupplier condition) {}

    record Sleep(double seconds) {}

    /** The start and end of a wait of the whole application, for a thread that is also a worker. */
    enum Loan {
        LEND,
        RECALL
    }

    private enum Step {
        IDLE,
        NEXT,
        ADDED,
        PUSH,
        SUBMITTED,
        WAIT,
        RECALLED,
        STOPPED
    }

    private final Node node;
    private final Pacer pacer;
    private final NodeRuntime runtime;
    private final ArrayDeque<Object> inbox = new ArrayDeque<>();
    private final ArrayDeque<Job> ready = new ArrayDeque<>();
    private final double submitSeconds;
    private final double pushSeconds;
    private final long windowTasks;
    private final BooleanSupplier windowHasRoom;
    private final @Nullable SharedThread sharedThread;
    private BooleanSupplier awaited;
    private Step step = Step.IDLE;
    private long unfinishedTasks;
    private boolean blocked;
    private boolean wasBlocked;

    NodeThread(Node node, NodeRuntime runtime, Pacer pacer, Insertion insertion) {
        this.node = node;
        this.runtime = runtime;
        this.pacer = pacer;
        windowTasks = insertion.windowTasks(runtime.drivers.length);
        long resumeTasks = insertion.resumeTasks(runtime.drivers.length);
        windowHasRoom = () -> unfinishedTasks <= resumeTasks;
        awaited = windowHasRoom;
        sharedThread = insertion.mainThreadWorks() ? SharedThread.claim(runtime) : null;
        submitSeconds = runtime.machine.costs().seconds(Delay.SUBMIT);
        pushSeconds = runtime.machine.costs().seconds(Delay.PUSH);
        pacer.idleThreads++;
    }

    /** Takes a task, a job, one of the orders above, or an action to run in its turn. */
    void post(Object order) {
        inbox.add(order);
        if (step == Step.IDLE) {
            pacer.idleThreads--;
            step = Step.NEXT;
            proceed();
        }
    }

    boolean isIdle() {
        return step == Step.IDLE;
    }

    void countInWindow(ClusterTask task, boolean counts) {
        unfinishedTasks += Boolean.compare(counts, task.countsInWindow);
        task.countsInWindow = counts;
    }

    void taskEnded(ClusterTask task) {
        countInWindow(task, false);
        if (blocked && (step == Step.RECALLED || awaited.getAsBoolean())) {
            blocked = false;
            pacer.wake(this);
        }
    }

    void stop() {
        pacer.idleThreads -= isIdle() ? 1 : 0;
        step = Step.STOPPED;
        inbox.clear();
    }

    @Override
    protected void fire() {
        pacer.due(this);
    }

    /** Goes on until it pauses, blocks or has nothing left. */
    void proceed() {
        boolean going = true;
        while (going) {
            going = switch (step) {
                case IDLE, STOPPED -> false;
                case NEXT -> takeOrder();
                case ADDED -> ready.isEmpty() ? spend(submitSeconds, Step.SUBMITTED) : spend(pushSeconds, Step.PUSH);
                case PUSH -> {
                    runtime.dispatch(ready.pop(), null, ready);
                    yield moveTo(Step.ADDED);
                }
                case SUBMITTED -> unfinishedTasks >= windowTasks ? await(windowHasRoom) : moveTo(Step.NEXT);
                case WAIT -> awaited.getAsBoolean() ? recall() : block();
                case RECALLED -> sharedThread != null && sharedThread.isInTask() ? block() : resume();
            };
        }
    }

    private boolean takeOrder() {
        Object order = inbox.poll();
        if (order == null) {
            step = Step.IDLE;
            pacer.idleThreads++;
            return false;
        }
        if (order instanceof ClusterTask task) {
            countInWindow(task, true);
            node.add(task, ready);
            return moveTo(Step.ADDED);
        }
        if (order instanceof Job job) {
            node.add(job, List.of(), ready);
            return moveTo(Step.ADDED);
        }
        if (order instanceof Sleep sleep) {
            return spend(sleep.seconds, Step.NEXT);
        }
        if (order instanceof Until until) {
            return await(until.condition);
        }
        if (order instanceof Runnable action) {
            action.run();
            return true;
        }
        return order == Loan.LEND ? lend() : recall();
    }

    private boolean await(BooleanSupplier condition) {
        awaited = condition;
        step = Step.WAIT;
        return lend();
    }

    private boolean lend() {
        if (sharedThread != null) {
            sharedThread.lend();
        }
        return true;
    }

    private boolean recall() {
        if (sharedThread != null) {
            sharedThread.recall();
        }
        return moveTo(Step.RECALLED);
    }

    private boolean block() {
        blocked = true;
        wasBlocked = true;
        return false;
    }

    private boolean resume() {
        if (wasBlocked) {
            wasBlocked = false;
            runtime.applicationResumed();
        }
        return moveTo(Step.NEXT);
    }

    private boolean spend(double seconds, Step next) {
        step = next;
        if (seconds > 0) {
            runtime.simulation.schedule(this, runtime.simulation.now() + seconds);
        }
        return seconds == 0;
    }

    private boolean moveTo(Step next) {
        step = next;
        return true;
    }
}

package io.sluice.core;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Function;

/**
 * One virtual clock and the events due on it. Events fire by date, then in the order they were scheduled. Simulations
 * share nothing, so several can run on different threads; each one is used by one thread at a time.
 */
public final class Simulation {
    private final EventQueue foreground = new EventQueue();
    private final EventQueue background = new EventQueue();
    private final ArrayDeque<Runnable> endOfInstant = new ArrayDeque<>();
    private final Map<Class<?>, Object> services = new HashMap<>();
    private final List<BooleanSupplier> reasonsToWait = new ArrayList<>();
    private final long seed;
    private double now;

    public Simulation() {
        this(0);
    }

    public Simulation(long seed) {
        this.seed = seed;
    }

    /** The current date, in seconds. */
    public double now() {
        return now;
    }

    /** The date of the earliest scheduled event, background ones included; infinite if there is none. */
    public double nextDate() {
        return Math.min(foreground.firstDate(), background.firstDate());
    }

    public long seed() {
        return seed;
    }

    /** Schedules the event, moving it if it is already scheduled. */
    public void schedule(Event event, double date) {
        put(foreground, background, event, date);
    }

    /**
     * Schedules an event that does not keep the simulation alive, such as the next step of a periodic profile. It
     * fires before ordinary events of the same date, and only while one of those is pending.
     */
    public void scheduleInBackground(Event event, double date) {
        put(background, foreground, event, date);
    }

    /**
     * Lets background events fire, with no ordinary one pending, for as long as the condition holds. It is for work
     * that only one of them can unblock, such as an execution on a host whose profile has stopped it for a while.
     */
    public void keepAliveWhile(BooleanSupplier condition) {
        reasonsToWait.add(condition);
    }

    /** Runs the action after a delay in seconds, and returns its event so that it can be cancelled. */
    public Event after(double delay, Runnable action) {
        Event event = new Event() {
            @Override
            protected void fire() {
                action.run();
            }
        };
        schedule(event, now + delay);
        return event;
    }

    /** Does nothing if the event is not scheduled. */
    public void cancel(Event event) {
        if (event.isScheduled()) {
            (foreground.holds(event) ? foreground : background).remove(event);
        }
    }

    /** Runs the action once, after every event of the current date, so that their changes are handled together. */
    public void atEndOfInstant(Runnable action) {
        endOfInstant.add(action);
    }

    /** Whether nothing more is due at the current date, not even an action for the end of the instant. */
    public boolean isInstantOver() {
        return endOfInstant.isEmpty() && nextDate() > now;
    }

    /** Runs until no event keeps the simulation alive. */
    public void run() {
        boolean alive = true;
        while (alive) {
            alive = step();
        }
    }

    /** Runs everything due up to the date, then sets the clock to it. */
    public void runUntil(double date) {
        requireNotPast(date);
        boolean due = true;
        while (due) {
            due = fireNext(date, true);
        }
        now = date;
    }

    /** Handles the next event. Returns false if none keeps the simulation alive. */
    public boolean step() {
        return fireNext(Double.MAX_VALUE, false);
    }

    /** The one instance of a type that everything in this simulation shares, made on first use. */
    public <T> T service(Class<T> type, Function<Simulation, T> factory) {
        Object service = services.get(type);
        if (service == null) {
            service = factory.apply(this);
            services.put(type, service);
        }
        return type.cast(service);
    }

    private boolean fireNext(double limit, boolean keptAlive) {
        double date = foreground.firstDate();
        EventQueue queue = foreground;
        if (!background.isEmpty() && background.firstDate() <= date && (keptAlive || isAlive())) {
            date = background.firstDate();
            queue = background;
        }
        if (date > now && !endOfInstant.isEmpty()) {
            endOfInstant.remove().run();
            return true;
        }
        if (date > limit || queue.isEmpty()) {
            return false;
        }
        now = date;
        queue.removeFirst().fire();
        return true;
    }

    private boolean isAlive() {
        if (!foreground.isEmpty()) {
            return true;
        }
        for (BooleanSupplier reason : reasonsToWait) {
            if (reason.getAsBoolean()) {
                return true;
            }
        }
        return false;
    }

    private void put(EventQueue queue, EventQueue other, Event event, double date) {
        requireNotPast(date);
        if (event.isScheduled() && other.holds(event)) {
            other.remove(event);
        }
        queue.put(event, date);
    }

    private void requireNotPast(double date) {
        if (!(date >= now)) {
            throw new IllegalArgumentException("date " + date + " is not at or after the current date " + now);
        }
    }
}

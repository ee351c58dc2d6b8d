package io.sluice.validation.internal.report;

import io.sluice.runtime.machine.Worker;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;

/** Turns a listener's news of workers going down and up into spans of time, each given out when it ends. */
public final class Downtimes {
    /** Dates are in seconds. */
    public record Span(Worker worker, double start, double end) {}

    private final Consumer<Span> sink;
    private final Map<Worker, Double> downSince = new LinkedHashMap<>();

    public Downtimes(Consumer<Span> sink) {
        this.sink = sink;
    }

    public void down(Worker worker, double date) {
        downSince.put(worker, date);
    }

    public void up(Worker worker, double date) {
        sink.accept(new Span(worker, Objects.requireNonNull(downSince.remove(worker)), date));
    }

    /** Cuts short the spans of the workers that are still down. */
    public void finish(double date) {
        downSince.forEach((worker, since) -> sink.accept(new Span(worker, since, date)));
        downSince.clear();
    }
}

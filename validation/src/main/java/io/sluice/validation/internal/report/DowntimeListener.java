package io.sluice.validation.internal.report;

import io.sluice.runtime.machine.Worker;
import io.sluice.runtime.observe.RunListener;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;

/** A listener that hears of each worker's downtime as a span, when that ends. */
public abstract class DowntimeListener implements RunListener {
    /** Dates are in seconds. */
    public record Span(Worker worker, double start, double end) {}

    private final Map<Worker, Double> downSince = new LinkedHashMap<>();

    protected DowntimeListener() {}

    protected abstract void downtimeEnded(Span span);

    @Override
    public void workerDown(Worker worker, double date) {
        downSince.put(worker, date);
    }

    @Override
    public void workerUp(Worker worker, double date) {
        downtimeEnded(new Span(worker, Objects.requireNonNull(downSince.remove(worker)), date));
    }

    /** Cuts short the spans of the workers that are still down. An override must call it first. */
    @Override
    public void runFinished(double makespanSeconds) {
        downSince.forEach((worker, since) -> downtimeEnded(new Span(worker, since, makespanSeconds)));
        downSince.clear();
    }
}

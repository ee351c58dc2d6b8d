package io.sluice.validation.trace;

import static io.sluice.validation.internal.chart.JsonText.quote;

import io.sluice.runtime.machine.Machine;
import io.sluice.runtime.machine.Memory;
import io.sluice.runtime.machine.Worker;
import io.sluice.runtime.observe.Transfer;
import io.sluice.runtime.task.Task;
import io.sluice.validation.csv.Decimals;
import io.sluice.validation.internal.report.DowntimeListener;
import java.io.Writer;
import java.util.Locale;
import java.util.StringJoiner;

/**
 * Streams a run in Chrome's trace event format, for Perfetto. Workers are threads. Copies may overlap without nesting,
 * which slices of a thread must not, so they are asynchronous events.
 */
final class ChromeTrace extends DowntimeListener {
    private static final int WORKERS = 1;
    private static final int COPIES = 2;
    private static final int LEVELS = 3;
    /** Clear of the process ids, since a thread with its process's id is shown as the main one. */
    private static final int FIRST_THREAD = 10;

    private final TraceText out;
    private String separator = "\n";
    private long copies;
    private long readyTasks;

    ChromeTrace(Writer writer) {
        out = new TraceText(writer);
    }

    @Override
    public void runStarted(Machine machine) {
        out.write("{\"traceEvents\":[");
        event(
                "M",
                WORKERS,
                "process_name",
                "\"args\":{\"name\":" + quote("Workers of " + machine.name() + " (simulated)") + "}");
        event("M", COPIES, "process_name", "\"args\":{\"name\":\"Copies\"}");
        event("M", LEVELS, "process_name", "\"args\":{\"name\":\"Tasks and memory\"}");
        for (Worker worker : machine.workers()) {
            event("M", WORKERS, "thread_name", thread(worker) + ",\"args\":{\"name\":" + quote(worker.name()) + "}");
            event("M", WORKERS, "thread_sort_index", thread(worker) + ",\"args\":{\"sort_index\":" + worker.id() + "}");
        }
    }

    @Override
    public void taskWithdrawn(Task task, double date) {
        counter("Ready", "tasks", --readyTasks, date);
    }

    @Override
    public void taskReady(Task task, double date) {
        counter("Ready", "tasks", ++readyTasks, date);
    }

    @Override
    public void taskStarted(Task task, Worker worker, double date) {
        counter("Ready", "tasks", --readyTasks, date);
    }

    @Override
    public void taskInterrupted(Task task, Worker worker, double startDate, double date) {
        slice("interrupted", task, worker, startDate, date);
        counter("Ready", "tasks", ++readyTasks, date);
    }

    @Override
    public void taskFinished(Task task, Worker worker, double startDate, double endDate) {
        slice("task", task, worker, startDate, endDate);
    }

    private void slice(String category, Task task, Worker worker, double startDate, double endDate) {
        StringJoiner data = new StringJoiner(",", "[", "]");
        for (int operand = 0; operand < task.operandCount(); operand++) {
            data.add(quote(task.data(operand).name()));
        }
        event(
                "X",
                WORKERS,
                task.kernel().name(),
                span(category, worker, startDate, endDate) + ",\"args\":{\"id\":" + task.id()
                        + ",\"task\":"
                        + quote(task.name()) + ",\"priority\":" + task.priority() + ",\"data\":" + data + "}");
    }

    @Override
    public void transferFinished(Transfer copy, double date) {
        String route = copy.source().name() + " to " + copy.destination().name();
        String identity = "\"tid\":" + COPIES + ",\"cat\":\"copy\",\"id\":" + ++copies + ",";
        event(
                "b",
                COPIES,
                route,
                identity + at(copy.startDate()) + ",\"args\":{\"data\":"
                        + quote(copy.data().name()) + ",\"bytes\":"
                        + copy.data().bytes() + ",\"purpose\":\""
                        + copy.purpose().name().toLowerCase(Locale.ROOT) + "\"}");
        event("e", COPIES, route, identity + at(date));
    }

    @Override
    public void memoryUsed(Memory memory, long bytes, double date) {
        counter(memory.name(), "bytes", bytes, date);
    }

    @Override
    public void runFinished(double makespanSeconds) {
        super.runFinished(makespanSeconds);
        out.write("\n],\"otherData\":{\"origin\":\"simulated\",\"makespan_s\":" + Decimals.format(makespanSeconds)
                + "}}\n");
    }

    @Override
    protected void downtimeEnded(Span down) {
        event("X", WORKERS, "down", span("down", down.worker(), down.start(), down.end()));
    }

    private static String span(String category, Worker worker, double startDate, double endDate) {
        return thread(worker) + ",\"cat\":" + quote(category) + "," + at(startDate) + ",\"dur\":"
                + microseconds(nanoseconds(endDate) - nanoseconds(startDate));
    }

    private void counter(String name, String unit, long value, double date) {
        event("C", LEVELS, name, at(date) + ",\"args\":{\"" + unit + "\":" + value + "}");
    }

    private void event(String phase, int process, String name, String fields) {
        out.write(separator + "{\"ph\":\"" + phase + "\",\"pid\":" + process + ",\"name\":" + quote(name) + "," + fields
                + "}");
        separator = ",\n";
    }

    private static String thread(Worker worker) {
        return "\"tid\":" + (FIRST_THREAD + worker.id());
    }

    private static String at(double date) {
        return "\"ts\":" + microseconds(nanoseconds(date));
    }

    /** Perfetto counts nanoseconds. Rounding dates, not durations, keeps neighbouring slices from overlapping. */
    private static long nanoseconds(double seconds) {
        return Math.round(seconds * 1e9);
    }

    private static String microseconds(long nanoseconds) {
        return nanoseconds / 1000 + "."
                + Long.toString(1000 + nanoseconds % 1000).substring(1);
    }
}

package io.sluice.validation.trace;

import io.sluice.runtime.machine.Machine;
import io.sluice.runtime.machine.Worker;
import io.sluice.runtime.observe.Transfer;
import io.sluice.runtime.task.AccessMode;
import io.sluice.runtime.task.Data;
import io.sluice.runtime.task.DataSpec;
import io.sluice.runtime.task.Kernel;
import io.sluice.runtime.task.Shape;
import io.sluice.runtime.task.Task;
import io.sluice.runtime.task.WorkerKind;
import io.sluice.validation.csv.CsvWriter;
import io.sluice.validation.internal.report.DowntimeListener;
import io.sluice.validation.trace.TraceRow.Column;
import java.io.Writer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.StringJoiner;

/** Writes a run as one table, each task and transfer as it ends. docs/csv-trace.md describes the format. */
final class CsvTrace extends DowntimeListener {
    private static final int FORMAT_VERSION = 1;

    private final TraceRow row;
    private final Set<String> describedKernels = new HashSet<>();
    private final BitSet repeatedIds = new BitSet();
    private final BitSet describedData = new BitSet();
    private double[] submitDates = new double[1024];
    private double[] readyDates = new double[1024];
    private int submittedTasks;

    CsvTrace(Writer out) {
        row = new TraceRow(new CsvWriter(out));
    }

    @Override
    public void runStarted(Machine machine) {
        row.writeHeader();
        row.start("run")
                .set(Column.NAME, machine.name())
                .set(Column.DETAIL, "format=" + FORMAT_VERSION)
                .write();
        for (Worker worker : machine.workers()) {
            startOn("worker", worker).set(Column.ID, worker.id());
            worker.memory().capacityBytes().ifPresent(bytes -> row.set(Column.BYTES, bytes));
            row.write();
        }
    }

    @Override
    public void taskSubmitted(Task task, double date) {
        if (task.id() >= submitDates.length) {
            submitDates = Arrays.copyOf(submitDates, task.id() + task.id() / 2);
            readyDates = Arrays.copyOf(readyDates, submitDates.length);
        }
        submitDates[task.id()] = date;
        submittedTasks++;
        describe(task.kernel());
        for (int operand = 0; operand < task.operandCount(); operand++) {
            describe(task.data(operand));
        }
    }

    @Override
    public void dependencyAdded(Task predecessor, Task task) {
        row.start("dependency")
                .set(Column.ID, task.id())
                .set(Column.SOURCE, predecessor.id())
                .write();
    }

    /** On a cluster a repeat has the id of its original, which only one task row may have. */
    @Override
    public void taskRepeated(Task original, Task repeat) {
        if (original.id() == repeat.id()) {
            repeatedIds.set(repeat.id());
            submittedTasks--;
        }
    }

    @Override
    public void hintSubmitted(Data data, double date) {
        describe(data);
        row.start("hint")
                .set(Column.ID, submittedTasks)
                .set(Column.NAME, data.name())
                .set(Column.DATA, data.id())
                .set(Column.SUBMIT_S, date)
                .write();
    }

    @Override
    public void taskReady(Task task, double date) {
        readyDates[task.id()] = date;
    }

    @Override
    public void taskInterrupted(Task task, Worker worker, double startDate, double date) {
        writeTask("interrupted", task, worker, startDate, date);
    }

    @Override
    public void taskFinished(Task task, Worker worker, double startDate, double endDate) {
        writeTask(repeatedIds.get(task.id()) ? "repeated" : "task", task, worker, startDate, endDate);
    }

    private void writeTask(String record, Task task, Worker worker, double startDate, double endDate) {
        StringJoiner data = new StringJoiner(" ");
        StringJoiner modes = new StringJoiner(" ");
        StringJoiner shapes = new StringJoiner(" ");
        for (int operand = 0; operand < task.operandCount(); operand++) {
            data.add(Integer.toString(task.data(operand).id()));
            modes.add(letters(task.mode(operand)));
            shapes.add(extents(task.data(operand).spec().shape()));
        }
        startOn(record, worker)
                .set(Column.ID, task.id())
                .set(Column.NAME, task.name())
                .set(Column.KERNEL, task.kernel().name())
                .set(Column.SUBMIT_S, submitDates[task.id()])
                .set(Column.READY_S, readyDates[task.id()])
                .set(Column.START_S, startDate)
                .set(Column.END_S, endDate)
                .set(Column.PRIORITY, task.priority())
                .set(Column.FLOPS, task.kernel().flops())
                .set(Column.BYTES, task.call().bytes())
                .set(Column.DATA, data.toString())
                .set(Column.MODES, modes.toString())
                .set(Column.SHAPES, shapes.toString())
                .write();
    }

    @Override
    public void transferFinished(Transfer transfer, double date) {
        describe(transfer.data());
        row.start("transfer")
                .set(Column.NAME, transfer.data().name())
                .set(Column.DATA, transfer.data().id())
                .set(Column.BYTES, transfer.data().bytes())
                .set(Column.SOURCE, transfer.source().name())
                .set(Column.MEMORY, transfer.destination().name())
                .set(Column.SUBMIT_S, transfer.issueDate())
                .set(Column.START_S, transfer.startDate())
                .set(Column.END_S, date)
                .set(Column.DETAIL, transfer.purpose().name().toLowerCase(Locale.ROOT))
                .write();
    }

    @Override
    public void runFinished(double makespanSeconds) {
        super.runFinished(makespanSeconds);
        row.start("end").set(Column.END_S, makespanSeconds).write();
    }

    @Override
    protected void downtimeEnded(Span span) {
        startOn("down", span.worker())
                .set(Column.START_S, span.start())
                .set(Column.END_S, span.end())
                .write();
    }

    private TraceRow startOn(String record, Worker worker) {
        return row.start(record)
                .set(Column.WORKER, worker.name())
                .set(Column.WORKER_KIND, worker.kind().name())
                .set(Column.MEMORY, worker.memory().name());
    }

    private void describe(Kernel kernel) {
        if (describedKernels.add(kernel.name())) {
            boolean onCpu = kernel.isImplementedOn(WorkerKind.CPU);
            boolean onGpu = kernel.isImplementedOn(WorkerKind.GPU);
            row.start("kernel")
                    .set(Column.KERNEL, kernel.name())
                    .set(Column.WORKER_KIND, onCpu && onGpu ? "" : onCpu ? "CPU" : "GPU")
                    .set(Column.TIMED_AS, String.join("|", kernel.timingNames()))
                    .set(Column.DETAIL, kernel.isSynchronous() ? "synchronous" : "")
                    .write();
        }
    }

    private void describe(Data data) {
        if (!describedData.get(data.id())) {
            describedData.set(data.id());
            DataSpec spec = data.spec();
            String tile = spec.isTile() ? "row=" + spec.tileRow() + " column=" + spec.tileColumn() + " " : "";
            String layout = tile + "pitch=" + spec.pitchBytes();
            row.start("data")
                    .set(Column.ID, data.id())
                    .set(Column.NAME, data.name())
                    .set(Column.BYTES, data.bytes())
                    .set(Column.SHAPES, extents(spec.shape()))
                    .set(
                            Column.DETAIL,
                            layout + (spec.isPinned() ? " pinned" : "") + (spec.hasHome() ? "" : " homeless"))
                    .write();
        }
    }

    private static String extents(Shape shape) {
        return shape.rows() + "x" + shape.columns() + "x" + shape.elementBytes();
    }

    private static String letters(AccessMode mode) {
        return switch (mode) {
            case READ -> "R";
            case WRITE -> "W";
            case READ_WRITE -> "RW";
            case COMMUTE -> "C";
            case SCRATCH -> "S";
        };
    }
}

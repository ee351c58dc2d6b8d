package io.sluice.validation.internal.report;

import io.sluice.core.units.Units;
import io.sluice.runtime.machine.Memory;
import io.sluice.runtime.machine.Worker;
import io.sluice.runtime.observe.Transfer;
import io.sluice.runtime.task.AccessMode;
import io.sluice.runtime.task.Task;
import io.sluice.validation.internal.chart.Axis;
import io.sluice.validation.internal.chart.Gantt;
import io.sluice.validation.internal.chart.Palette;
import io.sluice.validation.internal.chart.Series;
import io.sluice.validation.internal.chart.Timeline;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** The pictures of a run against time. */
public final class RunCharts {
    private static final String ON_CHAIN = "on the chain";
    private static final int MOST_WORKERS_WITH_UNUSED = 36;
    private static final String MESSAGE = "message";
    private static final int MOST_LINKS = 4;
    private static final int MOST_MEMORIES = 8;
    private static final int MOST_OPERANDS_NAMED = 6;

    private final FinishedRun run;
    private final String title;

    public RunCharts(FinishedRun run) {
        this(run, run.machine.name());
    }

    RunCharts(FinishedRun run, String title) {
        this.run = run;
        this.title = title;
    }

    /** Tasks and copies alone. */
    public Timeline schedule() {
        return addCopies(timeline("simulated schedule").add(tasks()), new BitSet());
    }

    Timeline schedule(Chain chain) {
        BitSet tasksOnChain = new BitSet();
        BitSet copiesOnChain = new BitSet();
        Gantt strip = new Gantt("What set the makespan", List.of("chain"));
        for (Cause cause : Cause.values()) {
            strip.colour(cause.label, cause.colour);
        }
        for (Chain.Part part : chain.parts()) {
            strip.bar(0, part.start(), part.end(), part.cause().label, part.name());
            if (part.activity() != null && !part.isDelay()) {
                (part.activity() instanceof TaskRun ? tasksOnChain : copiesOnChain).set(part.activity().order);
            }
        }
        strip.detail("Where", bar -> chain.parts().get(bar).place());
        return addCopies(
                timeline("simulated schedule")
                        .add(tasks().outline(ON_CHAIN, tasksOnChain))
                        .add(strip),
                copiesOnChain);
    }

    Timeline resources() {
        Timeline timeline = timeline("tasks, memory and links");
        timeline.add(
                "Ready and not started", Axis.count("Tasks"), List.of(run.readyTasks.series("", run.makespanSeconds)));
        if (!run.bytesByMemoryId.isEmpty()) {
            timeline.add(
                    run.bytesByMemoryId.size() > MOST_MEMORIES ? "Fullest GPU memories" : "GPU memory",
                    Axis.bytes("In use"),
                    memories());
        }
        List<Series> links = run.links.busiest(MOST_LINKS, run.makespanSeconds).stream()
                .map(load -> load.share().series(load.link(), run.makespanSeconds))
                .toList();
        return links.isEmpty()
                ? timeline
                : timeline.add("Busiest links", Axis.share("Load").including(1), links);
    }

    private Timeline timeline(String subject) {
        return new Timeline(title + ": " + subject).until(run.makespanSeconds);
    }

    private Gantt tasks() {
        List<TaskRun> tasks = run.tasks;
        Lanes lanes = new Lanes(
                run.machine.workers().stream().map(Worker::name).toList(),
                IntStream.concat(
                        tasks.stream().mapToInt(each -> each.worker().id()),
                        run.downtimes.stream().mapToInt(span -> span.worker().id())),
                MOST_WORKERS_WITH_UNUSED);
        String unused = lanes.leftOut() == 0 ? "" : " (" + Wording.count(lanes.leftOut()) + " more workers ran none)";
        Gantt gantt = new Gantt("Tasks" + unused, lanes.labels()).withIdleShares(run.makespanSeconds);
        for (TaskRun each : tasks) {
            gantt.bar(
                    lanes.of(each.worker().id()),
                    each.start,
                    each.end,
                    each.task.kernel().name(),
                    each.task.name());
        }
        run.downtimes.forEach(span -> gantt.downtime(lanes.of(span.worker().id()), span.start(), span.end()));
        return gantt.numberDetail("Task number", bar -> tasks.get(bar).task.id())
                .durationDetail("Wait once ready", bar -> tasks.get(bar).start - tasks.get(bar).ready)
                .numberDetail("Priority", bar -> tasks.get(bar).task.priority())
                .detail("Reads", bar -> operands(tasks.get(bar).task, mode -> mode == AccessMode.READ))
                .detail("Writes", bar -> operands(tasks.get(bar).task, AccessMode::writes));
    }

    private static String operands(Task task, Predicate<AccessMode> wanted) {
        StringJoiner names = new StringJoiner(", ");
        int count = 0;
        for (int operand = 0; operand < task.operandCount(); operand++) {
            if (wanted.test(task.mode(operand)) && ++count <= MOST_OPERANDS_NAMED) {
                names.add(task.data(operand).name());
            }
        }
        return names + (count > MOST_OPERANDS_NAMED ? " and " + (count - MOST_OPERANDS_NAMED) + " more" : "");
    }

    private Timeline addCopies(Timeline timeline, BitSet onChain) {
        List<CopyRun> copies = run.copies;
        if (copies.isEmpty()) {
            return timeline;
        }
        Lanes lanes = new Lanes(
                run.machine.memories().stream().map(Memory::name).toList(),
                copies.stream().mapToInt(copy -> copy.destination.id()),
                0);
        Gantt gantt = new Gantt("Copies, by destination", lanes.labels())
                .outline(ON_CHAIN, onChain)
                .colour(MESSAGE, Palette.BLUE)
                .colour(label(Transfer.Purpose.FETCH), Palette.WINE)
                .colour(label(Transfer.Purpose.PREFETCH), Palette.GREY)
                .colour(label(Transfer.Purpose.WRITE_BACK), Palette.OLIVE);
        copies.forEach(copy -> gantt.bar(
                lanes.of(copy.destination.id()),
                copy.start,
                copy.end,
                copy.isMessage() ? MESSAGE : label(copy.purpose),
                copy.data.name()));
        return timeline.add(gantt.detail("From", bar -> copies.get(bar).source.name())
                .detail("Size", bar -> Units.formatBytes(copies.get(bar).data.bytes()))
                .durationDetail("Queued for", bar -> copies.get(bar).start - copies.get(bar).issue));
    }

    private static String label(Transfer.Purpose purpose) {
        return switch (purpose) {
            case FETCH -> "fetch";
            case PREFETCH -> "prefetch";
            case WRITE_BACK -> "write-back";
            case MESSAGE -> MESSAGE;
        };
    }

    /** The fullest memories, and each capacity that is near enough to matter. */
    private List<Series> memories() {
        List<Map.Entry<Integer, Level>> fullest = run.bytesByMemoryId.entrySet().stream()
                .sorted(Comparator.comparingDouble(entry -> -entry.getValue().peak()))
                .limit(MOST_MEMORIES)
                .sorted(Map.Entry.comparingByKey())
                .toList();
        List<Series> series = new ArrayList<>();
        List<Long> capacities = new ArrayList<>();
        for (Map.Entry<Integer, Level> entry : fullest) {
            Memory memory = run.machine.memories().get(entry.getKey());
            series.add(entry.getValue().series(memory.name(), run.makespanSeconds));
            memory.capacityBytes().stream()
                    .filter(bytes -> bytes <= 3 * entry.getValue().peak())
                    .forEach(capacities::add);
        }
        capacities.stream()
                .distinct()
                .map(bytes -> Series.steps("capacity")
                        .colour(Palette.INK)
                        .dashed()
                        .add(0, bytes)
                        .add(run.makespanSeconds, bytes))
                .forEach(series::add);
        return series;
    }
}

package io.sluice.cli;

import io.sluice.core.units.Units;
import io.sluice.runtime.RunResult;
import io.sluice.runtime.RunResult.LinkUsage;
import io.sluice.runtime.RunResult.WorkerUsage;
import io.sluice.runtime.observe.Direction;
import io.sluice.validation.bound.Bounds;
import io.sluice.validation.internal.report.Wording;
import io.sluice.validation.internal.statistics.Sample;
import io.sluice.validation.scenario.Options;
import io.sluice.validation.scenario.Scenario;
import java.io.PrintWriter;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/** The result of one run, for people to read. */
final class Summary {
    private static final int MOST_WORKERS_LISTED = 128;
    private static final int LABEL_WIDTH = 12;

    private Summary() {}

    static void print(Scenario scenario, RunResult result, Sample makespans, PrintWriter out) {
        out.println("Simulated with " + scenario.with(Options.SCHEDULER, scenario.get(Options.SCHEDULER)));
        out.println();
        printTime(result, makespans, out);
        printFigures(result, out);
        out.println();
        if (result.nodes().size() > 1) {
            NodeTable.print(result, out);
        } else {
            printWorkers(result.workers(), out);
        }
        out.println();
        printTransfers(result, out);
    }

    /** The rate over the mean makespan of the repeats. */
    static double gflops(RunResult first, Sample makespans) {
        return makespans.varies() ? first.flops() / makespans.mean() / 1e9 : first.gflops();
    }

    private static void printTime(RunResult result, Sample makespans, PrintWriter out) {
        String repeats = makespans.size() > 1 ? ", the mean of " + makespans.size() + " repeats" : "";
        printFigure("Makespan", Units.formatSeconds(makespans.mean()) + repeats, out);
        printFigure("Speed", Columns.fixed(gflops(result, makespans), 1) + " GFlop/s", out);
        if (makespans.size() > 1) {
            printFigure(
                    "Mean within",
                    span(makespans.confidenceInterval().orElseThrow()) + " (95% confidence interval)",
                    out);
            printFigure(
                    "Repeats",
                    span(makespans.range()) + ", standard deviation " + Units.formatSeconds(makespans.deviation()),
                    out);
            out.println();
            out.println("In the first repeat:");
        }
    }

    private static String span(Sample.Interval seconds) {
        return Units.formatSeconds(Math.max(0, seconds.low())) + " to " + Units.formatSeconds(seconds.high());
    }

    private static void printFigures(RunResult result, PrintWriter out) {
        printBounds(result, out);
        printFigure("Tasks", Long.toString(result.tasks()), out);
        printFigure("Evictions", Long.toString(result.evictions()), out);
        if (result.busiestLink().isPresent()) {
            LinkUsage link = result.busiestLink().get();
            printFigure(
                    "Busiest link",
                    link.name() + ": " + Units.formatBytes(link.bytes()) + ", " + percent(link.utilisation())
                            + " of what it could carry",
                    out);
        }
        int width = 0;
        for (String name : result.statistics().keySet()) {
            width = Math.max(width, name.length());
        }
        for (Map.Entry<String, Double> statistic : result.statistics().entrySet()) {
            String name = statistic.getKey();
            double value = statistic.getValue();
            printFigure(name + " ".repeat(width - name.length()), Wording.statistic(name, value), out);
        }
        printFigure("Fingerprint", result.fingerprint(), out);
    }

    private static void printBounds(RunResult result, PrintWriter out) {
        Bounds bounds = Bounds.of(result).orElse(Bounds.ofSeconds(0, 0));
        OptionalDouble gap = bounds.gap(result.makespanSeconds());
        if (gap.isEmpty()) {
            return;
        }
        printFigure(
                "Lower bounds",
                "area " + Units.formatSeconds(bounds.areaSeconds()) + ", critical path "
                        + Units.formatSeconds(bounds.criticalPathSeconds()),
                out);
        String side = gap.getAsDouble() >= 0
                ? " above the best bound"
                : " below the best bound: kernels ran faster than expected";
        printFigure("Gap", percent(Math.abs(gap.getAsDouble())) + side, out);
    }

    private static void printFigure(String label, String value, PrintWriter out) {
        out.println(label + " ".repeat(Math.max(0, LABEL_WIDTH - label.length()) + 2) + value);
    }

    private static void printWorkers(List<WorkerUsage> workers, PrintWriter out) {
        List<WorkerUsage> listed = workers.subList(0, Math.min(workers.size(), MOST_WORKERS_LISTED));
        int width = LABEL_WIDTH;
        for (WorkerUsage usage : listed) {
            width = Math.max(width, usage.worker().name().length());
        }
        Columns columns = new Columns()
                .add("Worker", width, false)
                .add("Tasks", 8, true)
                .add("Busy", 10, true)
                .add("Idle", 6, true);
        out.println(columns.header());
        for (WorkerUsage usage : listed) {
            out.println(columns.row(List.of(
                    usage.worker().name(),
                    Long.toString(usage.tasks()),
                    Units.formatSeconds(usage.busySeconds()),
                    percent(usage.idleShare()))));
        }
        if (listed.size() < workers.size()) {
            out.println("and " + (workers.size() - listed.size()) + " more, which --json lists");
        }
    }

    private static void printTransfers(RunResult result, PrintWriter out) {
        Columns columns = new Columns()
                .add("Transfers", LABEL_WIDTH, false)
                .add("Count", 8, true)
                .add("Moved", 10, true);
        boolean any = false;
        for (Direction direction : Direction.values()) {
            if (result.transfers(direction) > 0) {
                if (!any) {
                    out.println(columns.header());
                }
                any = true;
                out.println(columns.row(List.of(
                        direction.name().replace("_TO_", " to ").replace("HOST", "host"),
                        Long.toString(result.transfers(direction)),
                        Units.formatBytes(result.bytesMoved(direction)))));
            }
        }
        if (!any) {
            out.println("No data was moved.");
        }
    }

    static String percent(double share) {
        return Columns.fixed(100 * share, 1) + "%";
    }
}

package io.sluice.validation.internal.report;

import io.sluice.core.units.Units;
import io.sluice.runtime.RunResult;
import io.sluice.runtime.RunResult.WorkerUsage;
import io.sluice.runtime.task.WorkerKind;
import io.sluice.validation.bound.Bounds;
import io.sluice.validation.internal.chart.Axis;
import io.sluice.validation.internal.chart.Chart;
import io.sluice.validation.internal.chart.Page;
import io.sluice.validation.internal.chart.Series;
import io.sluice.validation.internal.chart.Table;
import io.sluice.validation.scenario.Scenario;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Lays out the report of a run. */
public final class RunPage {
    private static final int MOST_WORKER_BARS = 48;
    private static final int IDLE_BINS = 20;
    private static final int MOST_PARTS_LISTED = 500;

    private RunPage() {}

    public static Page of(
            String title, FinishedRun run, RunResult result, Map<String, String> moreFacts, String command) {
        Chain chain = new Chain(run);
        RunCharts charts = new RunCharts(run, title);
        Page page = new Page(title).facts(facts(result, moreFacts)).lead(Verdict.of(chain, result));
        String overheads = Overheads.of(result.statistics());
        if (!overheads.isEmpty()) {
            page.paragraph(overheads);
        }
        result.warnings().forEach(page::warning);
        page.section("Schedule")
                .figure(
                        charts.schedule(chain),
                        "Where bars are too narrow to draw, height shows the busy share and colours come in proportion to time.")
                .figure(
                        charts.resources(),
                        "Steps too narrow to draw are averaged. A link's load is the share of its bandwidth in use.")
                .section("The chain that set the makespan")
                .paragraph(
                        "From the last task, the chain goes back to whatever each task or copy waited for last. Its parts add up to the makespan.")
                .table(causes(chain, run.makespanSeconds));
        addParts(page, chain);
        page.section("Workers and kernels")
                .figure(result.workers().size() <= MOST_WORKER_BARS ? idleBars(result) : idleHistogram(result), "")
                .table(kernels(run));
        if (!result.statistics().isEmpty()) {
            Table statistics = new Table("Statistic", "Value");
            result.statistics().forEach((name, value) -> statistics.row(name, Wording.statistic(name, value)));
            page.section("Statistics").table(statistics);
        }
        page.section("To repeat it");
        if (!command.isEmpty()) {
            page.code(command);
        }
        return page.paragraph(
                "This run was simulated. The fingerprint of its schedule is " + result.fingerprint() + ".");
    }

    private static Map<String, String> facts(RunResult result, Map<String, String> more) {
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put("Makespan", Units.formatSeconds(result.makespanSeconds()));
        if (result.flops() > 0) {
            facts.put("Speed", Wording.gflops(result.gflops()) + " GFlop/s");
        }
        Bounds.of(result)
                .filter(bounds -> bounds.bestSeconds() > 0)
                .ifPresent(bounds -> facts.put(
                        bounds.areaSeconds() >= bounds.criticalPathSeconds() ? "Area bound" : "Critical path bound",
                        Units.formatSeconds(bounds.bestSeconds())));
        facts.put("Tasks", Wording.count(result.tasks()));
        if (!result.nodes().isEmpty()) {
            facts.put("Nodes", Wording.count(result.nodes().size()));
        }
        facts.put("Workers", Wording.count(result.workers().size()));
        facts.put(
                "Data moved",
                Units.formatBytes(CampaignCase.of(Scenario.empty(), result).bytesMoved()));
        facts.put("Evictions", Wording.count(result.evictions()));
        facts.putAll(more);
        return facts;
    }

    private static Table causes(Chain chain, double makespan) {
        Table table = new Table("Cause", "Time", "Share", "Meaning");
        for (Cause cause : Cause.values()) {
            double seconds = chain.seconds(cause);
            if (seconds > 0) {
                table.row(
                        cause.label, Units.formatSeconds(seconds), Wording.percent(seconds / makespan), cause.meaning);
            }
        }
        return table;
    }

    private static void addParts(Page page, Chain chain) {
        List<Chain.Part> parts = chain.parts();
        Table table = new Table("Start", "Duration", "Cause", "What", "Where");
        parts.stream()
                .sorted(Comparator.comparingDouble(part -> -part.seconds()))
                .limit(MOST_PARTS_LISTED)
                .sorted(Comparator.comparingDouble(Chain.Part::start))
                .forEach(part -> table.row(
                        Units.formatSeconds(part.start()),
                        Units.formatSeconds(part.seconds()),
                        part.cause().label,
                        part.name(),
                        part.place()));
        String which = parts.size() > MOST_PARTS_LISTED ? "The longest " + MOST_PARTS_LISTED + " of its " : "Its ";
        page.foldedTable(which + Wording.count(parts.size()) + " parts, in order", table);
    }

    private static Chart idleBars(RunResult result) {
        List<String> names =
                result.workers().stream().map(usage -> usage.worker().name()).toList();
        Series bars = Series.bars("");
        result.workers().forEach(usage -> bars.add(usage.worker().id(), usage.idleShare()));
        return new Chart(
                        "Idle share of each worker",
                        Axis.categories("Worker", names),
                        Axis.share("Idle").including(1))
                .size(names.size() > 6 ? 1000 : 500, 150)
                .add(bars);
    }

    private static Chart idleHistogram(RunResult result) {
        Chart chart = new Chart("Workers by idle share", Axis.share("Idle").including(1), Axis.count("Workers"))
                .size(640, 180);
        for (WorkerKind kind : WorkerKind.values()) {
            int[] counts = new int[IDLE_BINS];
            List<WorkerUsage> workers = result.workers().stream()
                    .filter(usage -> usage.worker().kind() == kind)
                    .toList();
            workers.forEach(usage -> counts[Math.min(IDLE_BINS - 1, (int) (usage.idleShare() * IDLE_BINS))]++);
            Series bins = Series.histogram(kind + "s");
            for (int bin = 0; bin < IDLE_BINS; bin++) {
                bins.bin((double) bin / IDLE_BINS, (bin + 1.0) / IDLE_BINS, counts[bin]);
            }
            if (!workers.isEmpty()) {
                chart.add(bins);
            }
        }
        return chart;
    }

    private static Table kernels(FinishedRun run) {
        Map<String, Map<WorkerKind, DoubleSummaryStatistics>> durations = new TreeMap<>();
        for (TaskRun task : run.tasks) {
            durations
                    .computeIfAbsent(task.task.kernel().name(), name -> new TreeMap<>())
                    .computeIfAbsent(task.worker().kind(), kind -> new DoubleSummaryStatistics())
                    .accept(task.end - task.start);
        }
        Table table = new Table("Kernel", "On", "Tasks", "Mean time", "Total time");
        durations.forEach((kernel, byKind) -> byKind.forEach((kind, seconds) -> table.row(
                kernel,
                kind.name(),
                Wording.count(seconds.getCount()),
                Units.formatSeconds(seconds.getAverage()),
                Units.formatSeconds(seconds.getSum()))));
        return table;
    }
}

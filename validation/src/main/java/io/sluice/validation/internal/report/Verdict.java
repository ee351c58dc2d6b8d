package io.sluice.validation.internal.report;

import io.sluice.runtime.RunResult;
import io.sluice.runtime.task.WorkerKind;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Says what limited a run: whatever took most of its chain. */
final class Verdict {
    private static final double WORTH_NAMING = 0.1;

    private record Limit(String name, String activity, double seconds, String evidence) {}

    private Verdict() {}

    static String of(Chain chain, RunResult result) {
        double makespan = result.makespanSeconds();
        if (result.tasks() == 0 || makespan == 0) {
            return result.tasks() == 0 ? "The application submitted no task." : "The run took no time.";
        }
        List<Limit> limits = new ArrayList<>(List.of(
                new Limit(
                        "Dependencies",
                        "tasks that each needed the one before",
                        chain.seconds(Cause.DEPENDENCY),
                        mainKernel(chain)),
                new Limit(
                        "Busy workers",
                        "tasks queued one behind another on a worker",
                        chain.seconds(Cause.BUSY_WORKER),
                        mainWorker(chain, result)),
                new Limit(
                        "Data transfers",
                        (result.nodes().isEmpty() ? "copies" : "messages and copies") + " that tasks waited for",
                        chain.seconds(Cause.COPY) + chain.seconds(Cause.COPY_SETUP),
                        traffic(result)),
                new Limit(
                        "The application's thread", "waiting for the application", chain.seconds(Cause.SUBMISSION), ""),
                new Limit("Failures", "time that a failure wasted", chain.seconds(Cause.FAILURE), ""),
                new Limit("The runtime", "delays of the runtime and its scheduler", chain.seconds(Cause.RUNTIME), "")));
        limits.sort(Comparator.comparingDouble(limit -> -limit.seconds()));
        Limit first = limits.get(0);
        StringBuilder text = new StringBuilder(first.name() + " limited this run: "
                + Wording.percent(first.seconds() / makespan) + " of the makespan went to " + first.activity());
        Limit next = limits.get(1);
        if (next.seconds() >= WORTH_NAMING * makespan) {
            text.append(", and " + Wording.percent(next.seconds() / makespan) + " to " + next.activity());
        }
        return text + "." + first.evidence() + idleness(result);
    }

    private static String mainKernel(Chain chain) {
        Map<String, Double> seconds = new TreeMap<>();
        for (Chain.Part part : chain.parts()) {
            if (part.cause() == Cause.DEPENDENCY && part.activity() instanceof TaskRun task) {
                seconds.merge(
                        task.task.kernel().name() + " on " + task.worker().kind() + "s", part.seconds(), Double::sum);
            }
        }
        return seconds.size() < 2
                ? ""
                : seconds.entrySet().stream()
                        .max(Map.Entry.comparingByValue())
                        .map(most -> " Among the dependent tasks, " + most.getKey() + " took longest.")
                        .orElse("");
    }

    /** One worker that is much busier than its peers points at the scheduler, not at the machine. */
    private static String mainWorker(Chain chain, RunResult result) {
        double[] seconds = new double[result.workers().size()];
        for (Chain.Part part : chain.parts()) {
            if (part.cause() == Cause.BUSY_WORKER && part.activity() instanceof TaskRun task) {
                seconds[task.worker().id()] += part.seconds();
            }
        }
        double half = chain.seconds(Cause.BUSY_WORKER) / 2;
        return result.workers().stream()
                .filter(usage -> seconds.length > 1 && seconds[usage.worker().id()] > half)
                .findFirst()
                .map(usage -> " The longest queue was on " + usage.worker().name() + ", which was idle "
                        + Wording.percent(usage.idleShare()) + " of the time.")
                .orElse("");
    }

    private static String traffic(RunResult result) {
        String evictions = result.evictions() == 0
                ? ""
                : " GPU memory ran short, with " + Wording.count(result.evictions()) + " evictions.";
        return evictions
                + result.busiestLink()
                        .map(link -> " The busiest link, " + link.name() + ", carried "
                                + Wording.percent(link.utilisation()) + " of what it could.")
                        .orElse("");
    }

    private static String idleness(RunResult result) {
        List<String> shares = new ArrayList<>();
        for (WorkerKind kind : List.of(WorkerKind.GPU, WorkerKind.CPU)) {
            result.workers().stream()
                    .filter(usage -> usage.worker().kind() == kind)
                    .mapToDouble(RunResult.WorkerUsage::idleShare)
                    .average()
                    .ifPresent(share -> shares.add(kind
                            + (shares.isEmpty() ? "s were idle " : "s ")
                            + Wording.percent(share)
                            + (shares.isEmpty() ? " of the time" : "")));
        }
        return " On average, " + String.join(", and ", shares) + ".";
    }
}

package io.sluice.validation.internal.report;

import io.sluice.core.units.Units;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Says in words what failures and the adaptation loop cost a run, and which node kept the others idle. */
final class Overheads {
    private static final String BLAME = "idle_for_node_";

    private final Map<String, Double> statistics;
    private final List<String> sentences = new ArrayList<>();

    private Overheads(Map<String, Double> statistics) {
        this.statistics = statistics;
    }

    /** Empty for a steady machine under an ordinary scheduler. */
    static String of(Map<String, Double> statistics) {
        Overheads overheads = new Overheads(statistics);
        overheads.addFailures("node_failures", "node failure", "tasks_lost", "unfinished task");
        overheads.addFailures("worker_failures", "worker failure", "tasks_aborted", "running task");
        overheads.addLoop();
        overheads.addBlame();
        return String.join(" ", overheads.sentences);
    }

    private void addFailures(String failures, String kindOfFailure, String lost, String kindOfTask) {
        if (value(failures) > 0) {
            sentences.add(counted(failures, kindOfFailure) + " cost " + counted(lost, kindOfTask) + ", and "
                    + counted("tasks_repeated", "task") + " ran again to rebuild lost data.");
        }
    }

    private void addLoop() {
        if (value("scheduler_busy_s") > 0) {
            sentences.add("Scheduling took " + seconds("scheduler_busy_s") + " in " + counted("scheduler_runs", "run")
                    + ", and requests queued for " + seconds("scheduler_wait_s") + " in all.");
        }
        if (value("control_message_s") > 0) {
            sentences.add("The " + counted("control_messages", "control message") + " spent "
                    + seconds("control_message_s") + " in transit.");
        }
    }

    private void addBlame() {
        for (String name : statistics.keySet()) {
            if (name.startsWith(BLAME)) {
                String node = name.substring(BLAME.length(), name.length() - "_s".length());
                sentences.add("The node that kept others idle longest was " + node + ": " + seconds(name)
                        + " of their workers' time.");
            }
        }
    }

    private double value(String name) {
        return statistics.getOrDefault(name, 0.0);
    }

    private String seconds(String name) {
        return Units.formatSeconds(value(name));
    }

    private String counted(String name, String noun) {
        return Wording.count((long) value(name)) + " " + noun + (value(name) == 1 ? "" : "s");
    }
}

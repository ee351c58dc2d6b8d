package io.sluice.validation.internal.report;

import io.sluice.runtime.machine.Machine;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Everything that a {@link RunLog} heard, which only it changes. Tasks and copies are in the order of their ends. */
public final class FinishedRun {
    final Machine machine;
    final List<TaskRun> tasks = new ArrayList<>();
    final List<CopyRun> copies = new ArrayList<>();
    final List<DowntimeListener.Span> downtimes = new ArrayList<>();
    final Level readyTasks = new Level();
    final SortedMap<Integer, Level> bytesByMemoryId = new TreeMap<>();
    final LinkLoads links;
    double makespanSeconds;

    /** When the application last stopped waiting for tasks. */
    double lastResumeSeconds;

    /** The last to arrive, if the run is an MPI program. */
    @Nullable
    CopyRun lastRankMessage;

    FinishedRun(Machine machine) {
        this.machine = machine;
        this.links = new LinkLoads(machine.platform());
    }
}

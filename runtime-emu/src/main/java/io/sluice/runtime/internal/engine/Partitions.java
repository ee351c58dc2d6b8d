package io.sluice.runtime.internal.engine;

import io.sluice.core.SimulationException;
import io.sluice.runtime.task.AccessMode;
import io.sluice.runtime.task.Application;
import io.sluice.runtime.task.Data;
import io.sluice.runtime.task.DataSpec;
import io.sluice.runtime.task.Task;
import io.sluice.runtime.task.TaskSpec;
import io.sluice.runtime.task.Workload;
import java.util.ArrayDeque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/** Tasks that the scheduler has replaced by their parts. Such a task ends, for its successors, with its last part. */
final class Partitions {
    private final NodeRuntime runtime;
    private final Map<TaskJob, Workload> divisible = new IdentityHashMap<>();
    private final Map<TaskJob, Split> splitOfPart = new IdentityHashMap<>();
    private long splits;

    Partitions(NodeRuntime runtime) {
        this.runtime = runtime;
    }

    void created(TaskJob task, TaskSpec spec) {
        spec.parts().ifPresent(parts -> divisible.put(task, parts));
    }

    boolean isDivisible(Task task) {
        return divisible.containsKey(task);
    }

    long splits() {
        return splits;
    }

    /** Returns the parts that are ready. */
    List<TaskJob> split(TaskJob whole) {
        Workload parts = divisible.remove(whole);
        if (parts == null) {
            throw new IllegalArgumentException(whole + " is not divisible");
        }
        Split split = new Split(whole);
        parts.run(split);
        if (split.unfinished == 0) {
            throw new SimulationException(whole + " was split, but submitted no part");
        }
        splits++;
        runtime.leaveScheduler(whole);
        runtime.uncountedTasks++;
        return split.tasks.ready();
    }

    /** Releases the successors of a task or a part, and of the wholes that it completes. */
    void finish(TaskJob task, ArrayDeque<Job> ready) {
        divisible.remove(task);
        Split split = splitOfPart.remove(task);
        if (split == null) {
            runtime.dependencies.finish(task, ready);
            return;
        }
        SideTasks.finish(task, ready);
        if (--split.unfinished == 0) {
            split.whole.finished = true;
            split.maker.completed();
            runtime.unfinishedJobs--;
            finish(split.whole, ready);
        }
    }

    private final class Split implements Application {
        private final TaskJob whole;
        private final PartMaker maker;
        private final SideTasks tasks = new SideTasks();
        private final Map<Data, AccessMode> rights = new IdentityHashMap<>();
        private int unfinished;

        Split(TaskJob whole) {
            this.whole = whole;
            maker = whole instanceof NodeJob ? new NodeParts(NodeJob.taskOf(whole)) : PartMaker.on(runtime);
            for (int operand = 0; operand < whole.operandCount(); operand++) {
                rights.put(maker.shown(whole.data(operand)), whole.mode(operand));
            }
        }

        @Override
        public Data register(DataSpec spec) {
            Data data = maker.register(spec);
            rights.put(data, AccessMode.READ_WRITE);
            return data;
        }

        @Override
        public Task submit(TaskSpec spec) {
            for (int operand = 0; operand < spec.operandCount(); operand++) {
                AccessMode right = rights.get(spec.data(operand));
                if (right == null || (spec.mode(operand).writes() && !right.writes())) {
                    throw refusal("may not " + (right == null ? "use " : "write ")
                            + spec.data(operand).name());
                }
            }
            Task part = maker.create(spec);
            tasks.add(
                    maker.jobOf(part),
                    spec.predecessors().stream().<Task>map(maker::jobOf).toList());
            splitOfPart.put(maker.jobOf(part), this);
            unfinished++;
            return part;
        }

        @Override
        public void wontUse(Data data) {
            throw refusal("cannot give hints");
        }

        @Override
        public void waitFor(Task task) {
            throw refusal("cannot wait");
        }

        @Override
        public void waitForAll() {
            throw refusal("cannot wait");
        }

        @Override
        public void sleep(double seconds) {
            throw refusal("cannot sleep");
        }

        @Override
        public double now() {
            return runtime.simulation.now();
        }

        private SimulationException refusal(String problem) {
            return new SimulationException("the parts of " + whole + " " + problem
                    + ". They can register data, and submit tasks on that data and on the task's own.");
        }
    }
}

package io.sluice.runtime.internal.cluster;

import io.sluice.runtime.internal.arrival.Multiplexer;
import io.sluice.runtime.task.AccessMode;
import io.sluice.runtime.task.Application;
import io.sluice.runtime.task.Data;
import io.sluice.runtime.task.DataSpec;
import io.sluice.runtime.task.KernelCall;
import io.sluice.runtime.task.Task;
import io.sluice.runtime.task.TaskSpec;
import io.sluice.runtime.task.Workload;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/**
 * One node's part of a workload, for a scheduler that plans from the graph. Its tasks and data come in the order in
 * which {@link Distributor} gives them to the node, so they have the ids that the scheduler will meet.
 */
final class Share implements Workload {
    private final Workload whole;
    private final Placement placement;
    private final int node;

    Share(Workload whole, Placement placement, int node) {
        this.whole = whole;
        this.placement = placement;
        this.node = node;
    }

    @Override
    public void run(Application application) {
        whole.run(new Filter(application));
    }

    private record Named(int id, DataSpec spec, int home) implements Data {}

    /** A task with each of its data once. */
    private record Merged(int id, String name, KernelCall call, int priority, List<Data> data, List<AccessMode> modes)
            implements Task {
        @Override
        public int operandCount() {
            return data.size();
        }

        @Override
        public Data data(int operand) {
            return data.get(operand);
        }

        @Override
        public AccessMode mode(int operand) {
            return modes.get(operand);
        }
    }

    private final class Filter implements Application, Multiplexer {
        private final Application application;
        private final Map<Integer, Data> ownData = new HashMap<>();
        private final Map<Integer, Task> ownTasks = new HashMap<>();
        private int dataCount;
        private int taskCount;

        Filter(Application application) {
            this.application = application;
        }

        @Override
        public Data register(DataSpec spec) {
            int id = dataCount++;
            Named data = new Named(id, spec, placement.homeOf(new Named(id, spec, 0)));
            if (data.home == node) {
                local(data);
            }
            return data;
        }

        @Override
        public Task submit(TaskSpec spec) {
            Task task = merge(spec);
            int anchor = Placement.anchor(task);
            if (node
                    == (anchor == Placement.NO_OPERAND
                            ? placement.nodeWithoutData(task)
                            : ((Named) task.data(anchor)).home)) {
                TaskSpec own = TaskSpec.of(spec.kernel())
                        .named(spec.name())
                        .priority(spec.priority())
                        .timedAs(task.call());
                for (int operand = 0; operand < task.operandCount(); operand++) {
                    own.access(local(task.data(operand)), task.mode(operand));
                }
                for (Task predecessor : spec.predecessors()) {
                    Optional.ofNullable(ownTasks.get(predecessor.id())).ifPresent(own::after);
                }
                ownTasks.put(task.id(), application.submit(own));
            }
            return task;
        }

        @Override
        public void wontUse(Data data) {
            Optional.ofNullable(ownData.get(data.id())).ifPresent(application::wontUse);
        }

        @Override
        public void waitFor(Task task) {
            Optional.ofNullable(ownTasks.get(task.id())).ifPresent(application::waitFor);
        }

        @Override
        public void waitForAll() {
            application.waitForAll();
        }

        @Override
        public void sleep(double seconds) {
            application.sleep(seconds);
        }

        @Override
        public double now() {
            return application.now();
        }

        @Override
        public boolean hasEnded(Task task) {
            Task own = ownTasks.get(task.id());
            return own == null || Multiplexer.of(application).hasEnded(own);
        }

        @Override
        public void waitUntil(BooleanSupplier condition, double date) {
            Multiplexer.of(application).waitUntil(condition, date);
        }

        @Override
        public void report(String name, double value) {}

        private Task merge(TaskSpec spec) {
            Map<Data, AccessMode> modes = new IdentityHashMap<>();
            List<Data> data = new ArrayList<>();
            for (int i = 0; i < spec.operandCount(); i++) {
                if (!modes.containsKey(spec.data(i))) {
                    data.add(spec.data(i));
                }
                modes.merge(spec.data(i), spec.mode(i), AccessMode::and);
            }
            return new Merged(
                    taskCount++,
                    spec.name(),
                    spec.call(),
                    spec.priority(),
                    data,
                    data.stream().map(modes::get).toList());
        }

        private Data local(Data data) {
            return ownData.computeIfAbsent(data.id(), id -> application.register(data.spec()));
        }
    }
}

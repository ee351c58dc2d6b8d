package io.sluice.runtime;

import static org.testng.Assert.assertEquals;
import static org.testng.Assert.assertFalse;
import static org.testng.Assert.assertTrue;

import io.sluice.runtime.machine.Cluster;
import io.sluice.runtime.machine.Machine;
import io.sluice.runtime.machine.Machines;
import io.sluice.runtime.machine.Memory;
import io.sluice.runtime.machine.Worker;
import io.sluice.runtime.observe.Direction;
import io.sluice.runtime.observe.RunListener;
import io.sluice.runtime.observe.Transfer;
import io.sluice.runtime.task.AccessMode;
import io.sluice.runtime.task.Data;
import io.sluice.runtime.task.Task;
import io.sluice.runtime.task.Workload;
import io.sluice.runtime.workload.Arrivals;
import io.sluice.runtime.workload.Precision;
import io.sluice.runtime.workload.Problem;
import io.sluice.runtime.workload.WorkloadFactory;
import java.util.BitSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.testng.annotations.Test;

/** Seeded random programs, on one node and on several. */
public class ClusterProgramsTest {
    private static final int SEEDS = Integer.getInteger("sluice.seeds", 60);
    private static final List<String> SCHEDULERS =
            List.of("dmda", "dmdas", "eager", "ws", "heft", "darts", "random", "mct");
    private static final List<String> RUNTIMES =
            List.of("starpu", "starpu", "quark[window=2]", "ompss[window=1]", "starpu[window=3]");

    @Test
    public void oneNodeGivesThePlainRun() {
        for (int seed = 0; seed < SEEDS; seed++) {
            RandomProgram program = new RandomProgram(seed);
            RunResult plain =
                    configure(Run.of(program.machine(), program), seed).execute();
            Cluster cluster = Cluster.of(program.machine(), Networks.wire(2), 1);
            assertSame(configure(Run.of(cluster, program), seed).execute(), plain, "seed " + seed);
        }
    }

    @Test
    public void oneNodeGivesThePlainCholeskyWithDrawnTimings() {
        Machine mirage = Machines.load("mirage").withGpuMemory(128L << 20);
        Workload cholesky = WorkloadFactory.named("cholesky", Problem.ofTiles(12, 960, Precision.SINGLE));
        Cluster cluster = Cluster.of(mirage, Networks.wire(1), 1);
        assertSame(
                Run.of(cluster, cholesky).scheduler("dmdas").timing("normal").execute(),
                Run.of(mirage, cholesky).scheduler("dmdas").timing("normal").execute(),
                "");
    }

    @Test
    public void oneNodeGivesThePlainRunWhenTasksSplitAndApplicationsArrive() {
        Machine node = Machine.builder().cores(5, 1e9).build();
        Workload blocks = WorkloadFactory.named("blocks", Problem.ofTiles(2, 400, Precision.DOUBLE));
        Workload both = Arrivals.of(blocks).and(0.1, blocks);
        for (String runtime : List.of("starpu", "starpu[window=2]")) {
            UnaryOperator<Run> splitting = run -> run.runtime(runtime).scheduler("mct[split=true]");
            RunResult plain = splitting.apply(Run.of(node, both)).execute();
            RunResult clustered = splitting
                    .apply(Run.of(Cluster.of(node, Networks.wire(1), 1), both))
                    .execute();
            assertTrue(plain.statistics().get("tasks_split") > 0);
            assertSame(clustered, plain, runtime);
            assertEquals(clustered.tasks(), plain.tasks());
        }
    }

    @Test
    public void everyReadSeesTheLastWrite() {
        long messages = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            RandomProgram program = new RandomProgram(seed);
            int count = 2 + seed % 4;
            Cluster cluster = Cluster.of(program.machine(), Networks.wire(count), count);
            SequentialValues values = new SequentialValues(program);
            Contents contents = new Contents(values, List.copyOf(program.explicitPredecessors()), cluster);
            Run run = configure(Run.of(cluster, program), seed).concurrentSends(1 + seed % 3);
            String unobserved = run.execute().fingerprint();
            RunResult result = run.listener(contents).execute();
            assertEquals(contents.ended.cardinality(), values.graph.taskCount(), "seed " + seed);
            assertEquals(result.fingerprint(), unobserved, "seed " + seed);
            messages += result.statistics().get("messages").longValue();
        }
        assertTrue(messages > 10L * SEEDS);
    }

    static Run configure(Run run, int seed) {
        return run.scheduler(SCHEDULERS.get(seed % SCHEDULERS.size()))
                .runtime(RUNTIMES.get(seed % RUNTIMES.size()))
                .seed(seed);
    }

    private static void assertSame(RunResult actual, RunResult plain, String message) {
        assertEquals(actual.fingerprint(), plain.fingerprint(), message);
        assertEquals(actual.makespanSeconds(), plain.makespanSeconds(), message);
        assertEquals(actual.setupSeconds(), plain.setupSeconds(), message);
        assertEquals(actual.evictions(), plain.evictions(), message);
        for (Direction direction : Direction.values()) {
            assertEquals(actual.bytesMoved(direction), plain.bytesMoved(direction), message);
        }
    }

    /** Follows the content of every memory from the tasks, copies and evictions that it hears of. */
    private static final class Contents implements RunListener {
        final BitSet ended = new BitSet();
        private final SequentialValues expected;
        private final List<List<Integer>> predecessors;
        private final Map<List<Integer>, Long> contents = new HashMap<>();
        private final Map<Transfer, Long> carried = new IdentityHashMap<>();

        Contents(SequentialValues expected, List<List<Integer>> predecessors, Cluster cluster) {
            this.expected = expected;
            this.predecessors = predecessors;
            for (int data = 0; data < expected.last.length; data++) {
                contents.put(
                        List.of(
                                data,
                                data
                                        % cluster.nodeCount()
                                        * cluster.node().memories().size()),
                        0L);
            }
        }

        @Override
        public void taskStarted(Task task, Worker worker, double date) {
            predecessors.get(task.id()).forEach(id -> assertTrue(ended.get(id), "a task is early"));
            checkReads(task, worker);
        }

        @Override
        public void taskFinished(Task task, Worker worker, double startDate, double endDate) {
            assertFalse(ended.get(task.id()));
            ended.set(task.id());
            checkReads(task, worker);
            for (int i = 0; i < task.operandCount(); i++) {
                if (task.mode(i).writes()) {
                    List<Integer> place = place(task.data(i), worker.memory());
                    contents.put(place, SequentialValues.after(task, i, contents.getOrDefault(place, -1L)));
                }
            }
        }

        @Override
        public void transferStarted(Transfer copy) {
            carried.put(copy, contents.get(place(copy.data(), copy.source())));
        }

        @Override
        public void transferFinished(Transfer copy, double date) {
            Long content = carried.remove(copy);
            assertEquals(contents.get(place(copy.data(), copy.source())), content, "the source changed under a copy");
            contents.put(place(copy.data(), copy.destination()), content);
        }

        @Override
        public void evicted(Data data, Memory memory, double date) {
            contents.remove(place(data, memory));
        }

        private void checkReads(Task task, Worker worker) {
            for (int i = 0; i < task.operandCount(); i++) {
                if (task.mode(i).reads() && task.mode(i) != AccessMode.COMMUTE) {
                    assertEquals(
                            contents.get(place(task.data(i), worker.memory())),
                            Long.valueOf(expected.reads[task.id()][i]),
                            "a stale read");
                }
            }
        }

        private static List<Integer> place(Data data, Memory memory) {
            return List.of(data.id(), memory.id());
        }
    }
}

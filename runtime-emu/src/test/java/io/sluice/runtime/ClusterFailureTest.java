package io.sluice.runtime;

import static io.sluice.runtime.Networks.BANDWIDTH;
import static io.sluice.runtime.Networks.cores;
import static io.sluice.runtime.Networks.lasting;
import static org.testng.Assert.assertEquals;
import static org.testng.Assert.assertTrue;
import static org.testng.Assert.expectThrows;

import io.sluice.core.SimulationException;
import io.sluice.core.profile.Profile;
import io.sluice.network.platform.LinkSpec;
import io.sluice.network.platform.Platform;
import io.sluice.runtime.machine.BusSpeed;
import io.sluice.runtime.machine.Cluster;
import io.sluice.runtime.machine.Machine;
import io.sluice.runtime.machine.Worker;
import io.sluice.runtime.observe.Direction;
import io.sluice.runtime.observe.RunListener;
import io.sluice.runtime.observe.Transfer;
import io.sluice.runtime.task.Data;
import io.sluice.runtime.task.Task;
import io.sluice.runtime.task.Workload;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.testng.annotations.Test;

/** Nodes that fail and return. */
public class ClusterFailureTest {
    private static final int SEEDS = Integer.getInteger("sluice.seeds", 80);

    /** Three updates of 1 s on node 0. */
    private static final Workload CHAIN = app -> {
        Data a = app.register("a", 1000);
        for (int i = 0; i < 3; i++) {
            app.submit(lasting(1).readWrite(a));
        }
    };

    @Test
    public void lostTasksAndCopiesAreRecomputed() {
        RunResult result =
                failing(2, Profile.builder().at(1.5, 0).build(), CHAIN).execute();
        assertEquals(result.makespanSeconds(), 1.5 + 3, 1e-9);
        assertEquals(result.tasks(), 3);
        assertEquals(result.statistics().get("tasks_lost"), 2.0);
        assertEquals(result.statistics().get("tasks_repeated"), 1.0);
    }

    @Test
    public void aCachedCopySparesTheRecomputation() {
        RunResult result = failing(2, Profile.builder().at(2.5, 0).build(), app -> {
                    Data a = app.register("a", 1_000_000_000);
                    app.submit(lasting(1).write(a));
                    app.submit(lasting(1).read(a).write(app.register("b", 1)));
                    app.submit(lasting(1).readWrite(a));
                })
                .execute();
        // The update began at 2, after the message. It starts again on node 1 when that node's own task ends.
        assertEquals(result.makespanSeconds(), 4, 1e-9);
        assertEquals(result.statistics().get("tasks_repeated"), 0.0);
    }

    @Test
    public void theLastNodeIsWaitedForIfItReturns() {
        assertEquals(
                failing(1, Profile.builder().at(1.5, 0).at(7, 1).build(), CHAIN)
                        .execute()
                        .makespanSeconds(),
                10,
                1e-9);
        assertFails(failing(1, Profile.builder().at(1.5, 0).build(), CHAIN), "2 of the 3 tasks submitted never ended");
    }

    @Test
    public void aNodeThatReturnsTakesBackTheTasksThatAreNotReady() {
        RunResult result =
                failing(2, Profile.builder().at(0.5, 0).at(1, 1).build(), CHAIN).execute();
        // The first update runs again on node 1 until 1.5, and its 1000 bytes then go home for the other two.
        assertEquals(result.makespanSeconds(), 1.5 + 1000 / BANDWIDTH + 2, 1e-9);
        assertEquals(result.nodes().get(0).tasks(), 2);
        assertEquals(result.statistics().get("tasks_handed_back"), 2.0);
        assertEquals(result.statistics().get("messages"), 1.0);
    }

    @Test
    public void aNodeThatJoinsLaterHasLostNothing() {
        RunResult result = failing(2, Profile.builder().at(0, 0).at(1.5, 1).build(), CHAIN)
                .reloadInputs(false)
                .execute();
        assertEquals(result.makespanSeconds(), 2 + 1000 / BANDWIDTH + 1, 1e-9);
        assertEquals(result.nodes().get(0).tasks(), 1);
        assertEquals(result.statistics().get("node_failures"), 0.0);
        assertEquals(result.statistics().get("tasks_lost"), 0.0);
    }

    /** Nodes 1 and 2 are each off for 0.1 s of every second, never together, and the task needs 5 s. */
    @Test
    public void aTaskThatOutlastsSomeNodesFindsASteadyOne() {
        Platform network = Networks.wire(
                3,
                (index, host) -> index == 0
                        ? host
                        : host.withStateProfile(Profile.builder()
                                .at(0.4 * index, 0)
                                .at(0.4 * index + 0.1, 1)
                                .period(1)
                                .build()),
                LinkSpec.of("wire", BANDWIDTH, 0));
        RunResult result = Run.of(Cluster.of(cores(1), network, 3), app -> {
                    app.register("unused", 1);
                    app.submit(lasting(5).write(app.register("a", 1)));
                })
                .execute();
        // It leaves node 1 for node 2 at 0.4, and node 2 for node 0 at 0.8.
        assertEquals(result.makespanSeconds(), 0.8 + 5, 1e-9);
    }

    @Test
    public void aStandInLoadsDataOnceForSuccessiveUpdates() {
        BusSpeed bus = new BusSpeed(0, 1e9);
        Machine node = Machine.builder()
                .cores(1, 1)
                .gpu(1e9, 1 << 30, bus, bus)
                .build()
                .withoutRuntimeCosts();
        Profile gone = Profile.builder().at(0, 0).build();
        Platform network = Networks.wire(
                2, (index, host) -> index == 0 ? host.withStateProfile(gone) : host, LinkSpec.of("wire", BANDWIDTH, 0));
        RunResult result = Run.of(Cluster.of(node, network, 2), CHAIN).execute();
        assertEquals(result.transfers(Direction.RAM_TO_GPU), 1);
    }

    @Test
    public void aDivisibleTaskStaysWholeAndSaysSo() {
        Workload whole = app -> app.submit(lasting(1).divisibleInto(CHAIN));
        RunResult result = failing(2, Profile.builder().at(9, 0).build(), whole)
                .scheduler("mct[split=true]")
                .execute();
        assertEquals(result.tasks(), 1);
        assertTrue(result.warnings().contains("tasks are not split on a cluster whose nodes can fail"));
    }

    @Test
    public void aLostInputIsNamed() {
        assertFails(
                failing(2, Profile.builder().at(1.5, 0).build(), CHAIN).reloadInputs(false), "the first content of a.");
    }

    @Test
    public void endlessFailuresEndTheRun() {
        assertFails(failing(1, Profile.builder().at(0.1, 1).at(0.5, 0).period(1).build(), CHAIN), "fail faster");
    }

    @Test
    public void anyNumberOfFailuresMayPassWhileALongTaskRunsElsewhere() {
        Profile flapping = Profile.builder().at(0.1, 1).at(0.5, 0).period(1).build();
        Workload onSecondNode = app -> {
            app.register("unused", 1);
            app.submit(lasting(5000).write(app.register("a", 1)));
        };
        RunResult result = failing(2, flapping, onSecondNode).execute();
        assertEquals(result.makespanSeconds(), 5000, 1e-9);
        assertEquals(result.statistics().get("node_failures"), 5000.0);
    }

    @Test
    public void everyTaskTakesEffectOnceOrTheLossIsReported() {
        double recomputed = 0;
        double handedBack = 0;
        int reported = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            RandomProgram program = new RandomProgram(seed);
            int count = 2 + seed % 4;
            double span = Run.of(Cluster.of(program.machine(), Networks.wire(count), count), program)
                    .execute()
                    .makespanSeconds();
            double[][] switches = drawSwitches(new Random(seed), count, span);
            Platform network = Networks.wire(
                    count,
                    (index, host) -> host.withStateProfile(profile(switches[index])),
                    LinkSpec.of("wire", BANDWIDTH, 1e-3));
            Run run = ClusterProgramsTest.configure(
                            Run.of(Cluster.of(program.machine(), network, count), program), seed)
                    .concurrentSends(1 + seed % 3)
                    .reloadInputs(seed % 8 != 0);
            RunResult first;
            try {
                first = run.execute();
            } catch (SimulationException loss) {
                boolean allDown = Arrays.stream(switches).allMatch(dates -> dates.length % 2 == 1);
                String message = loss.getMessage();
                assertTrue(
                        (seed % 8 == 0 && message.contains("first content of d"))
                                || (allDown && message.contains("none returns")),
                        seed + ": " + message);
                assertFails(run, message);
                reported++;
                continue;
            }
            Holdings holdings = new Holdings(new SequentialValues(program), program.explicitPredecessors(), switches);
            assertEquals(run.listener(holdings).execute().fingerprint(), first.fingerprint(), "seed " + seed);
            assertEquals(first.tasks(), holdings.expected.graph.taskCount(), "seed " + seed);
            assertEquals(holdings.ended.cardinality(), first.tasks(), "seed " + seed);
            assertEquals(first.statistics().get("tasks_repeated"), (double) holdings.repeats, "seed " + seed);
            recomputed += holdings.repeats;
            handedBack += first.statistics().get("tasks_handed_back");
        }
        assertTrue(
                recomputed > SEEDS && handedBack > SEEDS && reported > 0 && reported < SEEDS / 2,
                recomputed + " recomputed, " + handedBack + " handed back, " + reported + " reported");
    }

    /** By node, the dates at which it goes off, on, off and so on. Some are absent at the start. */
    private static double[][] drawSwitches(Random random, int nodes, double span) {
        double[][] switches = new double[nodes][];
        for (int node = 0; node < nodes; node++) {
            switches[node] = random.doubles(random.nextInt(5), 0, span).sorted().toArray();
            if (node > 0 && switches[node].length > 0 && random.nextInt(4) == 0) {
                switches[node][0] = 0;
            }
        }
        return switches;
    }

    private static Profile profile(double[] switches) {
        Profile.Builder profile = Profile.builder();
        if (switches.length == 0 || switches[0] > 0) {
            profile.at(0, 1);
        }
        for (int i = 0; i < switches.length; i++) {
            profile.at(switches[i], i % 2);
        }
        return profile.build();
    }

    private static Run failing(int nodes, Profile firstNode, Workload workload) {
        Platform network = Networks.wire(
                nodes,
                (index, host) -> index == 0 ? host.withStateProfile(firstNode) : host,
                LinkSpec.of("wire", BANDWIDTH, 0));
        return Run.of(Cluster.of(cores(1), network, nodes), workload);
    }

    private static void assertFails(Run run, String part) {
        String message = expectThrows(SimulationException.class, run::execute).getMessage();
        assertTrue(message.contains(part), message);
    }

    /**
     * Follows which contents each node may have made or been sent since it last started. Each task must find there the
     * contents of a sequential run, in which every earlier task took effect once, and the last ones must survive.
     */
    private static final class Holdings implements RunListener {
        final SequentialValues expected;
        final BitSet ended = new BitSet();
        int repeats;
        private final List<List<Integer>> predecessors;
        private final double[][] switches;
        private final Set<Task> submitted = new HashSet<>();
        private final Set<Worker> down = new HashSet<>();
        private final Set<Task> ready = new HashSet<>();
        private final Map<List<Integer>, Set<Long>> held = new HashMap<>();
        private final Map<Transfer, Set<Long>> carried = new IdentityHashMap<>();

        Holdings(SequentialValues expected, List<List<Integer>> predecessors, double[][] switches) {
            this.expected = expected;
            this.predecessors = List.copyOf(predecessors);
            this.switches = switches;
        }

        @Override
        public void taskSubmitted(Task task, double date) {
            assertTrue(submitted.add(task), "a task is submitted twice");
        }

        @Override
        public void taskReady(Task task, double date) {
            assertTrue(submitted.contains(task) && ready.add(task), "a task is ready twice");
        }

        @Override
        public void taskWithdrawn(Task task, double date) {
            assertTrue(ready.remove(task));
        }

        @Override
        public void workerDown(Worker worker, double date) {
            assertTrue(era(worker.node(), date) % 2 == 1 && down.add(worker));
        }

        @Override
        public void workerUp(Worker worker, double date) {
            assertTrue(era(worker.node(), date) % 2 == 0 && down.remove(worker));
        }

        @Override
        public void taskFinished(Task task, Worker worker, double startDate, double endDate) {
            int node = worker.node();
            assertTrue(
                    era(node, startDate) % 2 == 0 && era(node, startDate) == era(node, endDate),
                    "a task ran on a failed node");
            predecessors.get(task.id()).forEach(id -> assertTrue(ended.get(id), "a task is early"));
            repeats += ended.get(task.id()) ? 1 : 0;
            ended.set(task.id());
            assertTrue(ready.remove(task));
            for (int i = 0; i < task.operandCount(); i++) {
                Set<Long> contents = contents(task.data(i).id(), node, endDate);
                long read = expected.reads[task.id()][i];
                assertTrue(!task.mode(i).reads() || contents.contains(read), "a task read what its node never had");
                if (task.mode(i).writes()) {
                    contents.add(SequentialValues.after(task, i, read));
                }
            }
        }

        @Override
        public void transferStarted(Transfer copy) {
            carried.put(
                    copy, Set.copyOf(contents(copy.data().id(), copy.source().node(), copy.startDate())));
        }

        @Override
        public void transferFinished(Transfer copy, double date) {
            int source = copy.source().node();
            assertEquals(era(source, date), era(source, copy.startDate()), "a failed node went on sending");
            contents(copy.data().id(), copy.destination().node(), date).addAll(carried.remove(copy));
        }

        @Override
        public void runFinished(double makespanSeconds) {
            for (int data = 0; data < expected.last.length; data++) {
                boolean survives = false;
                for (int node = 0; node < switches.length; node++) {
                    survives |= contents(data, node, makespanSeconds).contains(expected.last[data]);
                }
                assertTrue(survives, "a result is lost");
            }
        }

        /** The first content, 0, can be read again anywhere. */
        private Set<Long> contents(int data, int node, double date) {
            return held.computeIfAbsent(List.of(data, node, era(node, date)), key -> new HashSet<>(Set.of(0L)));
        }

        private int era(int node, double date) {
            return (int) Arrays.stream(switches[node])
                    .filter(change -> change <= date)
                    .count();
        }
    }
}

package io.sluice.runtime;

import static io.sluice.runtime.Networks.BANDWIDTH;
import static io.sluice.runtime.Networks.LATENCY;
import static io.sluice.runtime.Networks.cores;
import static io.sluice.runtime.Networks.lasting;
import static io.sluice.runtime.Networks.wire;
import static org.testng.Assert.assertEquals;
import static org.testng.Assert.assertTrue;
import static org.testng.Assert.expectThrows;

import io.sluice.core.SimulationException;
import io.sluice.core.io.InputException;
import io.sluice.core.profile.Profile;
import io.sluice.network.platform.LinkSpec;
import io.sluice.network.platform.Platform;
import io.sluice.runtime.machine.BusSpeed;
import io.sluice.runtime.machine.Cluster;
import io.sluice.runtime.machine.Delay;
import io.sluice.runtime.machine.Machine;
import io.sluice.runtime.observe.Direction;
import io.sluice.runtime.task.Data;
import io.sluice.runtime.task.Task;
import io.sluice.runtime.task.Workload;
import io.sluice.runtime.workload.Arrivals;
import io.sluice.runtime.workload.Precision;
import io.sluice.runtime.workload.Problem;
import io.sluice.runtime.workload.WorkloadFactory;
import java.util.List;
import java.util.Map;
import org.testng.annotations.Test;

/** Small clusters against derived times and counts. Data i lives on node i, and 1 GB takes 1 s on the wire. */
public class ClusterTest {
    private static final long GB = 1_000_000_000;
    private static final double EXACT = 1e-9;

    private static final Workload HAND_OVER = app -> {
        Data a = app.register("a", GB);
        Data b = app.register("b", GB);
        app.submit(lasting(2).write(a));
        app.submit(lasting(3).read(a).write(b));
    };

    @Test
    public void aTaskRunsWhereItsOutputLives() {
        RunResult result = on(2, HAND_OVER).execute();
        assertEquals(result.makespanSeconds(), 2 + LATENCY + 1 + 3, EXACT);
        assertEquals(result.workers().get(1).worker().name(), "h1/CPU0");
        assertEquals(result.nodes().get(1).busySeconds(), 3, EXACT);
        assertEquals(result.bytesMoved(Direction.HOST_TO_HOST), GB);
        assertEquals(result.busiestLink().orElseThrow().name(), "wire");
    }

    @Test
    public void aMappingMovesTheTasks() {
        RunResult result = on(2, HAND_OVER).distribution(data -> 1).execute();
        assertEquals(result.makespanSeconds(), 5, EXACT);
        assertEquals(result.nodes().get(1).tasks(), 2);
        InputException refusal =
                expectThrows(InputException.class, on(2, HAND_OVER).distribution(data -> 2)::execute);
        assertTrue(refusal.getMessage().contains("puts a on node 2"));
    }

    @Test
    public void receivedDataIsCachedUntilItIsWritten() {
        RunResult result = on(2, app -> {
                    Data a = app.register("a", GB);
                    Data b = app.register("b", GB);
                    app.submit(lasting(1).read(a).readWrite(b));
                    app.submit(lasting(1).read(a).readWrite(b));
                    app.submit(lasting(1).readWrite(a));
                    app.submit(lasting(1).read(a).readWrite(b));
                })
                .execute();
        assertEquals(result.transfers(Direction.HOST_TO_HOST), 2);
        // The second message waits for both readers of the buffer that it fills.
        assertEquals(result.makespanSeconds(), 2 * (LATENCY + 1) + 3, EXACT);
    }

    @Test
    public void messagesShareALinkOrTakeTurnsByPriority() {
        Workload fanOut = app -> {
            Data a = app.register("a", GB);
            Data b = app.register("b", GB);
            Data c = app.register("c", GB);
            Data d = app.register("d", GB);
            app.submit(lasting(1).read(a).write(b));
            app.submit(lasting(1).read(a).write(c));
            app.submit(lasting(5).read(a).write(d).priority(1));
        };
        assertEquals(on(4, fanOut).execute().makespanSeconds(), LATENCY + 3 + 5, EXACT);
        // The first message has left before the urgent one is submitted.
        assertEquals(
                on(4, fanOut).scheduler("dmdas").concurrentSends(1).execute().makespanSeconds(),
                2 * (LATENCY + 1) + 5,
                EXACT);
    }

    @Test
    public void aMessageGoesThroughBothRams() {
        BusSpeed bus = new BusSpeed(0, 4e9);
        Machine node = Machine.builder()
                .cores(1, 1e9)
                .gpu(1e9, 8 * GB, bus, bus)
                .build()
                .withoutRuntimeCosts();
        RunResult result = Run.of(Cluster.of(node, wire(2), 2), HAND_OVER).execute();
        assertEquals(result.makespanSeconds(), 2 + 0.25 + LATENCY + 1 + 0.25 + 3, 1e-6);
    }

    @Test
    public void anExplicitDependencyCostsALatency() {
        RunResult result = on(2, app -> {
                    Task first = app.submit(lasting(2).write(app.register("a", GB)));
                    app.submit(lasting(3).write(app.register("b", GB)).after(first));
                })
                .execute();
        assertEquals(result.makespanSeconds(), 2 + LATENCY + 3, EXACT);
        assertEquals(result.bytesMoved(Direction.HOST_TO_HOST), 0);
    }

    @Test
    public void waitsAndSleepsHoldEveryNode() {
        RunResult result = on(2, app -> {
                    Data a = app.register("a", GB);
                    Data b = app.register("b", GB);
                    app.waitFor(app.submit(lasting(2).write(a)));
                    assertEquals(app.now(), 2, EXACT);
                    app.sleep(0.5);
                    app.submit(lasting(3).write(b));
                })
                .execute();
        assertEquals(result.makespanSeconds(), 5.5, EXACT);
    }

    @Test
    public void nodesSubmitInParallel() {
        Machine node = cores(1).withDelay(Delay.SUBMIT, 1);
        Workload tasks = app -> {
            for (int i = 0; i < 12; i++) {
                app.submit(lasting(0.5).write(app.register("d" + i, 1)));
            }
        };
        assertEquals(Run.of(Cluster.of(node, wire(4), 4), tasks).execute().makespanSeconds(), 3, EXACT);
    }

    @Test
    public void profilesChangeSpeedsAndBandwidths() {
        Profile slows = Profile.builder().at(1, 0.5).at(2, 0).at(4, 1).build();
        LinkSpec link = LinkSpec.of("wire", BANDWIDTH, 0)
                .withBandwidthProfile(Profile.builder().at(5, BANDWIDTH / 2).build());
        Platform network = wire(2, (index, host) -> index == 0 ? host.withSpeedProfile(slows) : host, link);
        // 1.5 s of work is done by date 2, and the rest by 4.5. Half the message then moves at half the rate.
        assertEquals(
                Run.of(Cluster.of(cores(1), network, 2), HAND_OVER).execute().makespanSeconds(), 4.5 + 1.5 + 3, EXACT);
    }

    @Test
    public void aSlowNodeStretchesTasksUnderAnAdaptiveScheduler() {
        Profile slows = Profile.builder().at(1, 0.5).build();
        Platform network = wire(
                2,
                (index, host) -> index == 0 ? host.withSpeedProfile(slows) : host,
                LinkSpec.of("wire", BANDWIDTH, 0));
        RunResult result = Run.of(Cluster.of(cores(1), network, 2), HAND_OVER)
                .scheduler("mct")
                .execute();
        assertEquals(result.makespanSeconds(), 3 + 1 + 3, EXACT);
    }

    @Test
    public void aSplitTaskSendsItsOutputAfterItsLastPart() {
        Workload program = app -> {
            Data a = app.register("a", GB);
            Data b = app.register("b", GB);
            app.submit(lasting(8).readWrite(a).divisibleInto(parts -> {
                Data half = parts.register("half", 1);
                parts.submit(lasting(3).readWrite(a));
                parts.submit(lasting(4).write(half));
                parts.submit(lasting(1).read(half).readWrite(a));
            }));
            app.submit(lasting(1).read(a).write(b));
        };
        RunResult result = Run.of(Cluster.of(cores(2), wire(2), 2), program)
                .scheduler("mct[split=true]")
                .execute();
        assertEquals(result.makespanSeconds(), 4 + 1 + LATENCY + 1 + 1, EXACT);
        assertEquals(result.nodes().get(0).tasks(), 3);
        assertEquals(result.tasks(), 4);
    }

    @Test
    public void eachApplicationWaitsForItsOwnTasksOnly() {
        Workload second = app -> app.submit(lasting(0.5).write(app.register("c", GB)));
        for (String scheduler : List.of("dmda", "mct", "heft")) {
            // The third data lives on node 0, which is busy until 2. The first application then goes on at node 1.
            RunResult result = on(2, Arrivals.of(HAND_OVER).and(1, second))
                    .scheduler(scheduler)
                    .execute();
            assertEquals(result.statistics().get("application_1_response_s"), 2 + LATENCY + 1 + 3, EXACT);
            assertEquals(result.statistics().get("application_2_response_s"), 2.5 - 1, EXACT);
        }
    }

    @Test
    public void theNodeThatWorksWhileOthersHaveNothingIsNamed() {
        Workload uneven = app -> {
            for (double seconds : new double[] {1, 6, 2}) {
                app.submit(lasting(seconds).write(app.register("d", 1)));
            }
        };
        for (String scheduler : List.of("dmda", "mct")) {
            Map<String, Double> statistics = Run.of(Cluster.of(cores(4), wire(3), 3), uneven)
                    .scheduler(scheduler)
                    .execute()
                    .statistics();
            // From 1 to 2, h1 and h2 share the blame for one node. Then h1 alone keeps two idle for 4 s.
            assertEquals(statistics.get("idle_for_node_h1_s"), 4 * (0.5 + 2 * 4), EXACT);
            assertEquals(
                    statistics.keySet().stream()
                            .filter(name -> name.startsWith("idle_for_node"))
                            .count(),
                    1);
        }
    }

    @Test
    public void blockProductsAreSpreadLikeTheirTiles() {
        RunResult result = on(4, WorkloadFactory.named("blocks", Problem.ofTiles(2, 100, Precision.DOUBLE)))
                .execute();
        result.nodes().forEach(node -> assertEquals(node.tasks(), 2));
    }

    @Test
    public void aMessageStartsAgainWhenItsLinkReturns() {
        RunResult result =
                withLinkState(Profile.builder().at(2.5, 0).at(10, 1).build()).execute();
        assertEquals(result.makespanSeconds(), 10 + 1 + 3, EXACT);
        SimulationException stall = expectThrows(
                SimulationException.class,
                withLinkState(Profile.builder().at(2.5, 0).build())::execute);
        assertTrue(
                stall.getMessage().contains("link wire is off for good, so a cannot go from h0 to h1"),
                stall.getMessage());
    }

    /**
     * A tile is sent once, when final, to each other node that reads it. The diagonal tile (k, k) is read down column k.
     * Tile (m, k) is read along row m from column k + 1 to m, and down column m.
     */
    @Test
    public void choleskySendsTheDerivedBytes() {
        int tiles = 11;
        for (int[] grid : new int[][] {{1, 2}, {2, 2}, {2, 3}, {3, 2}, {4, 4}, {1, 7}}) {
            int rows = grid[0];
            int columns = grid[1];
            long messages = 0;
            for (int k = 0; k < tiles; k++) {
                messages += Math.min(rows, tiles - k) - 1;
                for (int m = k + 1; m < tiles; m++) {
                    // The row meets min(columns, m - k) nodes, or all the row's with the owner; the column adds the
                    // others.
                    messages += Math.min(columns - 1, m - k) + Math.min(rows, tiles - m) - 1;
                }
            }
            RunResult result = on(
                            rows * columns,
                            WorkloadFactory.named("cholesky", Problem.ofTiles(tiles, 100, Precision.DOUBLE)))
                    .distribution("block-cyclic[rows=" + rows + "]")
                    .execute();
            assertEquals(result.bytesMoved(Direction.HOST_TO_HOST), messages * 100 * 100 * 8, rows + "x" + columns);
        }
    }

    @Test
    public void impossibleClustersAreRefused() {
        assertTrue(expectThrows(InputException.class, () -> Cluster.of(cores(1), wire(2), 3))
                .getMessage()
                .contains("2 hosts"));
        assertTrue(expectThrows(InputException.class, on(6, HAND_OVER).distribution("block-cyclic[rows=4]")::execute)
                .getMessage()
                .contains("2x3"));
    }

    private static Run withLinkState(Profile state) {
        LinkSpec link = LinkSpec.of("wire", BANDWIDTH, 0).withStateProfile(state);
        return Run.of(Cluster.of(cores(1), wire(2, (index, host) -> host, link), 2), HAND_OVER);
    }

    private static Run on(int nodes, Workload workload) {
        return Run.of(Cluster.of(cores(1), wire(nodes), nodes), workload);
    }
}

package io.sluice.validation.internal.replay;

import static org.testng.Assert.assertEquals;
import static org.testng.Assert.assertNotEquals;
import static org.testng.Assert.assertTrue;
import static org.testng.Assert.expectThrows;

import io.sluice.core.SimulationException;
import io.sluice.core.io.InputException;
import io.sluice.runtime.Run;
import io.sluice.runtime.RunResult;
import io.sluice.runtime.machine.Worker;
import io.sluice.runtime.task.KernelCall;
import io.sluice.runtime.timing.Execution;
import io.sluice.runtime.timing.KernelTimer;
import io.sluice.runtime.timing.TimingContext;
import io.sluice.runtime.timing.TimingModel;
import io.sluice.testing.Fixtures;
import io.sluice.validation.scenario.Options;
import io.sluice.validation.scenario.Resolver;
import io.sluice.validation.scenario.Scenario;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalDouble;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

/**
 * A node has four cores of 1 Gflop/s and no runtime costs. The graph is four tasks of 1 s and then one more, so it
 * takes 5, 3 or 2 s on 1, 2 or 4 cores. A message of 999984 bytes takes 2 s.
 */
public class PhasedProgramTest {
    private static final String RELAY = "0 phase 7 fan.dot;0 send 1 0 999984;1 recv 0 0 999984;1 phase 8 fan.dot";
    private static final String GRAPH = "digraph { node [size=\"1e9\"]; a -> e; b -> e; c -> e; d -> e }";
    private static final String NODE = """
            <platform version="4.1"><zone id="z" routing="Full"><host id="cpu" speed="%s" core="4"/></zone></platform>
            """;

    @DataProvider
    Object[][] questions() {
        return new Object[][] {
            {RELAY, "", 2 + 2 + 2},
            {RELAY, "cpus=2", 3 + 2 + 3},
            {RELAY, "cpus=1 scheduler=eager", 5 + 2 + 5},
            {RELAY, "machine=@quick.xml", 1 + 2 + 1},
            {RELAY, "network=@wide.xml", 2 + 1.5 + 2},
            // Each node's scheduler runs for 0.25 s before the four tasks, then once for each of their ends.
            {RELAY, "scheduler=mct scheduler-time=0.25s", 2 * (0.25 + 1 + 4 * 0.25 + 1) + 2},
            {RELAY, "phases=recorded cpus=1", 7 + 2 + 8},
            // This network's loopback moves 10 GB/s.
            {RELAY, "nodes=1 network=@wide.xml", 2 + 1e-4 + 2},
            {"0 phase - fan.dot;0 phase 0.5;0 compute 1e9;0 phase - fan.dot", "", 2 + 0.5 + 1 + 2},
            // The message travels during the phases.
            {"0 isend 1 0 999984;0 phase - fan.dot;1 irecv 0 0 999984;1 phase - fan.dot", "cpus=2", 3},
            // Two ranks share a node's one core, and the third has its own.
            {"0 phase - fan.dot;1 phase - fan.dot;2 phase - fan.dot", "nodes=2 cpus=1", 10}
        };
    }

    @Test(dataProvider = "questions")
    public void oneTraceAnswersEachQuestion(String lines, String options, double seconds) throws IOException {
        assertEquals(run(lines, options).execute().makespanSeconds(), seconds, 1e-8);
    }

    @Test
    public void theResultCountsTasksAndRanks() throws IOException {
        RunResult result = run(RELAY, "").execute();
        assertEquals(result.tasks(), 10);
        assertEquals(result.workers().size(), 8);
        assertEquals(result.statistics().get("rank_mean_compute_s"), 2, 1e-9);
        assertEquals(result.statistics().get("rank_mean_messages_s"), (2 + 4) / 2.0, 1e-9);
    }

    @Test
    public void aLonePhaseHasTheScheduleOfThePlainRun() throws IOException {
        Scenario plain = Scenario.empty()
                .with(Options.MACHINE, "attila")
                .with(Options.APP, "cholesky")
                .with(Options.TILES, "6");
        RunResult phase = run("0 phase - cholesky[tiles=6]", "machine=attila").execute();
        assertEquals(phase.fingerprint(), new Resolver().run(plain).execute().fingerprint());
    }

    @Test
    public void drawnDurationsFollowTheSeed() throws IOException {
        String lines = "0 phase - lu[tiles=3];0 barrier;1 barrier;1 phase - cholesky[tiles=3]";
        String options = "machine=attila timing=normal seed=";
        String first = run(lines, options + 1).execute().fingerprint();
        assertEquals(run(lines, options + 1).execute().fingerprint(), first);
        assertNotEquals(run(lines, options + 2).execute().fingerprint(), first);
    }

    /** Under this model a node's n-th kernel takes n seconds, so ten in a row take 55 s only if the timer lives on. */
    @Test
    public void aNodeKeepsItsTimerAcrossPhases() throws IOException {
        Run run = run("0 phase - fan.dot;0 phase - fan.dot;1 phase - fan.dot", "cpus=1");
        assertEquals(run.timing(new Slowing()).execute().makespanSeconds(), 55, 1e-9);
    }

    @Test
    public void mistakesAreNamed() {
        assertRefused("0 init;0 phase 1 absent.dot", "", "trace.txt:2: there is no task graph");
        assertRefused("0 phase 1 lu[tils=2]", "", "trace.txt:1: ");
        assertRefused("0 phase - fan.dot", "phases=recorded", "trace.txt:1: this phase has no recorded length");
        assertRefused(RELAY, "tiles=4", "--tiles has no effect");
        assertRefused(RELAY, "scheduler=heft", "phases come one by one");
        String deadlock = expectThrows(
                        SimulationException.class,
                        () -> run("0 phase - fan.dot;0 recv 0 1 1", "").execute())
                .getMessage();
        assertTrue(deadlock.startsWith("deadlock at 2 s: 1 rank waits for ever"), deadlock);
    }

    private static void assertRefused(String lines, String options, String expected) {
        String message = expectThrows(
                        InputException.class, () -> run(lines, options).execute())
                .getMessage();
        assertTrue(message.contains(expected), message);
    }

    private static Run run(String lines, String options) throws IOException {
        Path folder = Fixtures.scratchFolder();
        Files.writeString(folder.resolve("trace.txt"), lines.replace(';', '\n'));
        Files.writeString(folder.resolve("fan.dot"), GRAPH);
        Files.writeString(folder.resolve("node.xml"), NODE.formatted("1Gf"));
        Files.writeString(folder.resolve("quick.xml"), NODE.formatted("2Gf"));
        Files.writeString(folder.resolve("network.xml"), ReplayTest.NETWORK);
        Files.writeString(
                folder.resolve("wide.xml"),
                ReplayTest.NETWORK.replace("\"1MBps\"", "'2MBps' loopback_bw='10GBps' loopback_lat='0s'"));
        Scenario scenario = Scenario.empty();
        for (String option : ("mpi-trace=@trace.txt machine=@node.xml network=@network.xml " + options).split(" ")) {
            String[] parts = option.split("=");
            scenario = scenario.with(Options.named(parts[0]), parts[1].replace("@", folder + "/"));
        }
        return new Resolver().run(scenario);
    }

    private static final class Slowing implements TimingModel {
        @Override
        public String name() {
            return "slowing";
        }

        @Override
        public KernelTimer start(TimingContext context) {
            return new KernelTimer() {
                private int started;

                @Override
                public OptionalDouble expectedSeconds(KernelCall call, Worker worker) {
                    return OptionalDouble.of(1);
                }

                @Override
                public void start(Execution execution) {
                    execution.endAfter(++started);
                }
            };
        }
    }
}

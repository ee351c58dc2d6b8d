package io.sluice.validation.internal.report;

import static org.testng.Assert.assertEquals;
import static org.testng.Assert.assertTrue;

import io.sluice.core.profile.Profile;
import io.sluice.network.platform.HostSpec;
import io.sluice.network.platform.Platform;
import io.sluice.runtime.Run;
import io.sluice.runtime.RunResult;
import io.sluice.runtime.machine.BusSpeed;
import io.sluice.runtime.machine.Cluster;
import io.sluice.runtime.machine.Machine;
import io.sluice.runtime.task.AccessMode;
import io.sluice.runtime.task.Data;
import io.sluice.runtime.task.Kernel;
import io.sluice.runtime.task.Task;
import io.sluice.runtime.task.TaskSpec;
import io.sluice.runtime.task.Workload;
import io.sluice.testing.Fixtures;
import io.sluice.validation.scenario.Options;
import io.sluice.validation.scenario.Resolver;
import io.sluice.validation.scenario.Scenario;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.testng.annotations.Test;

/** Chains derived by hand. Workers do 1 GFlop/s and the bus moves 1 GB/s, with no latency and no runtime delay. */
public class ChainTest {
    private static final long GB = 1_000_000_000;
    private static final BusSpeed BUS = new BusSpeed(0, 1e9);
    private static final Machine NODE = Machine.builder()
            .cores(5, 1e9)
            .gpu(1e9, 8 * GB, BUS, BUS)
            .gpu(1e9, 8 * GB, BUS, BUS)
            .build();
    private static final Machine TWO_CPUS = NODE.withWorkers(2, 0).withoutRuntimeCosts();
    private static final Machine GPU = NODE.withWorkers(0, 1).withoutRuntimeCosts();

    private record Explained(FinishedRun run, RunResult result, Chain chain) {
        static Explained of(Run run) {
            RunLog log = new RunLog();
            RunResult result = run.listener(log).execute();
            return new Explained(log.finishedRun(), result, new Chain(log.finishedRun()));
        }

        List<String> parts() {
            return chain.parts().stream()
                    .filter(part -> part.seconds() > 1e-6)
                    .map(part -> String.format(
                            Locale.ROOT, "%.1f-%.1f %s: %s", part.start(), part.end(), part.cause().label, part.name()))
                    .toList();
        }

        String verdict() {
            return Verdict.of(chain, result);
        }
    }

    private static TaskSpec task(String name, double seconds) {
        return TaskSpec.of(Kernel.of(name, seconds * 1e9));
    }

    @Test
    public void theLongerBranchOfADiamondSetsTheMakespan() {
        Explained diamond = Explained.of(Run.of(TWO_CPUS, app -> {
            Data a = app.register("a", 8);
            Data b = app.register("b", 8);
            app.submit(task("top", 1).write(a));
            app.submit(task("long", 3).read(a));
            app.submit(task("short", 2).read(a).write(b));
            app.submit(task("bottom", 1).write(a).read(b));
        }));
        assertEquals(
                diamond.parts(),
                List.of("0.0-1.0 dependency: top", "1.0-4.0 dependency: long", "4.0-5.0 dependency: bottom"));
        assertTrue(diamond.verdict().startsWith("Dependencies limited this run: 100.0%"), diamond.verdict());
    }

    /** x loads from 0 to 1, and y behind it until 5. The first task ends at 2, so shortening it would gain nothing. */
    @Test
    public void copiesInLineSetTheMakespanAndTheTaskThatTheyHideDoesNot() {
        Explained run = Explained.of(Run.of(GPU, app -> {
            app.submit(task("first", 1).read(app.register("x", GB)));
            app.submit(task("second", 1).read(app.register("y", 4 * GB)));
            app.submit(task("third", 1));
        }));
        assertEquals(
                run.parts(),
                List.of(
                        "0.0-1.0 copy: x",
                        "1.0-5.0 copy: y",
                        "5.0-6.0 busy worker: second",
                        "6.0-7.0 dependency: third"));
        assertTrue(run.verdict().startsWith("Data transfers limited this run: 71.4%"), run.verdict());
    }

    /** The copy starts at the very date that the first task ends, but because that makes the second ready. */
    @Test
    public void aTaskThatReleasesTheReaderOfACopyIsADependency() {
        Explained run = Explained.of(Run.of(GPU, app -> {
            Task first = app.submit(task("first", 3));
            app.submit(task("second", 1).read(app.register("x", GB)).after(first));
        }));
        assertEquals(
                run.parts(), List.of("0.0-3.0 dependency: first", "3.0-4.0 copy: x", "4.0-5.0 dependency: second"));
    }

    /** Only one piece fits, so x goes back to RAM from 2 to 3 before y can load. */
    @Test
    public void anEvictionIsOnTheChain() {
        Explained run = Explained.of(Run.of(GPU.withGpuMemory(GB), app -> {
            app.submit(task("first", 1).readWrite(app.register("x", GB)));
            app.submit(task("second", 1).readWrite(app.register("y", GB)));
        }));
        assertEquals(
                run.parts(),
                List.of(
                        "0.0-1.0 copy: x",
                        "1.0-2.0 dependency: first",
                        "2.0-3.0 copy: x",
                        "3.0-4.0 copy: y",
                        "4.0-5.0 dependency: second"));
        assertTrue(run.verdict().contains("GPU memory ran short"), run.verdict());
    }

    @Test
    public void theChainFollowsExplicitDependenciesAndTheApplicationsWaits() {
        Explained run = Explained.of(Run.of(TWO_CPUS, app -> {
            app.sleep(1);
            Task first = app.submit(task("first", 2));
            app.waitFor(app.submit(task("second", 1).after(first)));
            app.sleep(4);
            app.submit(task("third", 1));
            app.waitForAll();
            app.sleep(1);
        }));
        assertEquals(
                run.parts(),
                List.of(
                        "0.0-1.0 application: before first",
                        "1.0-3.0 dependency: first",
                        "3.0-4.0 dependency: second",
                        "4.0-8.0 application: before third",
                        "8.0-9.0 dependency: third",
                        "9.0-10.0 application: before the end"));
    }

    /** Rank 2 ends its phase after rank 0, and during the message, but nothing waits for it. */
    @Test
    public void theChainFollowsMessagesBetweenRanks() throws IOException {
        Path folder = Fixtures.scratchFolder();
        Files.writeString(folder.resolve("short.dot"), "digraph { brief [size=\"1e9\"] }");
        Files.writeString(folder.resolve("long.dot"), "digraph { slow [size=\"2e9\"] }");
        Path network = Files.writeString(folder.resolve("network.xml"), """
                <platform version="4.1">
                  <config><prop id="network/model" value="CM02"/><prop id="network/crosstraffic" value="0"/></config>
                  <cluster id="c" prefix="n" suffix="" radical="0-2" speed="1Gf" bw="1MBps" lat="0s"/>
                </platform>
                """);
        Path node = Files.writeString(folder.resolve("node.xml"), """
                <platform version="4.1"><zone id="z" routing="Full"><host id="cpu" speed="1Gf"/></zone></platform>
                """);
        Path trace = Files.writeString(folder.resolve("trace.txt"), """
                0 phase - short.dot
                0 compute 5e8
                0 send 1 0 2999984
                1 recv 0 0 2999984
                1 phase - long.dot
                1 send 2 0 999984
                2 phase - long.dot
                2 recv 1 0 999984
                """);
        Explained relay = Explained.of(new Resolver()
                .run(Scenario.empty()
                        .with(Options.MACHINE, node.toString())
                        .with(Options.named("network"), network.toString())
                        .with(Options.named("mpi-trace"), trace.toString())));
        assertEquals(
                relay.parts(),
                List.of(
                        "0.0-1.0 dependency: brief",
                        "1.0-1.5 application: before rank 0 to 1",
                        "1.5-4.5 copy: rank 0 to 1",
                        "4.5-6.5 dependency: slow",
                        "6.5-7.5 copy: rank 1 to 2"));
        assertTrue(relay.verdict().startsWith("Data transfers limited this run: 53.3%"), relay.verdict());
    }

    /** The reader's node fails at 5. It starts again on the third node, once its input has been sent there too. */
    @Test
    public void theTimeBeforeAMessageThatAFailureCalledForGoesToTheFailure() {
        Platform network = Platform.builder()
                .setting("network/model", "CM02")
                .setting("network/crosstraffic", "0")
                .add(HostSpec.of("first", 1))
                .add(HostSpec.of("flaky", 1).withStateProfile(Profile.parse("5 0")))
                .add(HostSpec.of("third", 1))
                .link("wire", 1e9, 0)
                .route("first", "flaky", "wire")
                .route("first", "third", "wire")
                .build();
        Explained setBack = Explained.of(Run.of(Cluster.of(TWO_CPUS, network, 3), app -> {
            Data a = app.register("a", GB);
            Data b = app.register("b", 0);
            app.submit(task("writer", 1).write(a));
            app.submit(task("reader", 6).read(a).write(b));
        }));
        assertEquals(
                setBack.parts(),
                List.of(
                        "0.0-1.0 dependency: writer",
                        "1.0-5.0 failure: before a",
                        "5.0-6.0 copy: a",
                        "6.0-12.0 dependency: reader"));
    }

    @Test
    public void aLinkIsFullWhileItCopiesAndEmptyAfterwards() {
        Explained run =
                Explained.of(Run.of(GPU, app -> app.submit(task("only", 3).read(app.register("x", GB)))));
        Level load = run.run().links.busiest(1, 4).get(0).share();
        assertEquals(load.peak(), 1, 1e-9);
        assertEquals(load.value(), 0);
        assertEquals(load.lastChange(), 1, 1e-6);
    }

    @Test
    public void thePartsOfAnyChainAddUpToTheMakespanAndListeningChangesNothing() {
        for (int seed = 0; seed < 30; seed++) {
            Machine machine = (seed % 2 == 0 ? NODE : NODE.withoutRuntimeCosts()).withGpuMemory(GB / 2);
            String scheduler = List.of("dmda", "dmdas", "eager", "ws", "dm").get(seed % 5);
            Explained run = Explained.of(Run.of(machine, randomProgram(seed)).scheduler(scheduler));
            double date = 0;
            for (Chain.Part part : run.chain().parts()) {
                assertEquals(part.start(), date, "seed " + seed);
                assertTrue(part.end() > date);
                if (!part.isDelay()) {
                    assertEquals(
                            List.of(part.start(), part.end()), List.of(part.activity().start, part.activity().end));
                }
                date = part.end();
            }
            assertEquals(date, run.result().makespanSeconds());
            assertEquals(
                    List.of(Cause.values()).stream()
                            .mapToDouble(run.chain()::seconds)
                            .sum(),
                    date,
                    1e-9);
            assertEquals(run.run().readyTasks.value(), 0);
            RunResult unheard =
                    Run.of(machine, randomProgram(seed)).scheduler(scheduler).execute();
            assertEquals(run.result().fingerprint(), unheard.fingerprint());
        }
    }

    /** A gap would be a cause that the chain has missed. Other schedulers leave real ones, by not waking a worker. */
    @Test
    public void whereTheRuntimeTakesNoTimeTasksAndCopiesFillTheChain() {
        for (int seed = 0; seed < 30; seed++) {
            Explained run = Explained.of(Run.of(NODE.withoutRuntimeCosts(), randomProgram(seed)));
            double gaps = run.chain().seconds(Cause.RUNTIME) + run.chain().seconds(Cause.COPY_SETUP);
            assertEquals(gaps, 0, 1e-9, "seed " + seed + ": " + run.parts());
        }
    }

    private static Workload randomProgram(long seed) {
        return app -> {
            Random random = new Random(seed);
            List<Data> data = IntStream.range(0, 12)
                    .mapToObj(i -> app.register("d" + i, GB / 10))
                    .toList();
            List<Task> tasks = new ArrayList<>();
            for (int i = 0; i < 60; i++) {
                TaskSpec spec = task("k" + i % 3, 0.05 * (1 + i % 3));
                for (int operands = random.nextInt(3); operands > 0; operands--) {
                    spec = spec.access(data.get(random.nextInt(data.size())), AccessMode.values()[random.nextInt(4)]);
                }
                tasks.add(
                        app.submit(i > 0 && random.nextInt(8) == 0 ? spec.after(tasks.get(random.nextInt(i))) : spec));
                if (random.nextInt(20) == 0) {
                    app.waitFor(tasks.get(random.nextInt(i + 1)));
                }
            }
        };
    }
}

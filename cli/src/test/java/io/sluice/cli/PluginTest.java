package io.sluice.cli;

import static org.testng.Assert.assertEquals;
import static org.testng.Assert.assertNotEquals;
import static org.testng.Assert.assertTrue;

import io.sluice.runtime.distribution.Distribution;
import io.sluice.runtime.eviction.EvictionPolicy;
import io.sluice.runtime.scheduler.SchedulingPolicy;
import io.sluice.runtime.timing.TimingModel;
import io.sluice.runtime.workload.WorkloadFactory;
import io.sluice.testing.Fixtures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.testng.annotations.BeforeClass;
import org.testng.annotations.Test;

public class PluginTest {
    private static final String CHOLESKY = "simulate --machine attila --app cholesky --tiles 4";
    private static final String SOURCE = """
            import io.sluice.runtime.eviction.*;
            import io.sluice.runtime.extension.*;
            import io.sluice.runtime.machine.*;
            import io.sluice.runtime.scheduler.*;
            import io.sluice.runtime.task.*;
            import io.sluice.runtime.timing.*;
            import io.sluice.runtime.workload.*;
            public class Own {
                public static class Broken implements SchedulingPolicy {
                    public String name() { return "broken"; }
                    public Scheduler start(SchedulerContext context) { throw new AssertionError("oops"); }
                }
                public static class Clash extends Broken { public String name() { return "DMDA"; } }
                public static class Unborn extends Broken { public Unborn() { throw new IllegalStateException("no"); } }
                public static class Newest implements EvictionPolicy {
                    public String name() { return "newest"; }
                    public Evictor start(EvictionContext context) { return data -> -data.id(); }
                }
                public static class Second implements TimingModel, KernelTimer {
                    public String name() { return "second"; }
                    public KernelTimer start(TimingContext context) { return this; }
                    public java.util.OptionalDouble expectedSeconds(KernelCall call, Worker worker) {
                        return java.util.OptionalDouble.of(1);
                    }
                    public void start(Execution execution) { execution.endAfter(1); }
                }
                public static class Chain implements WorkloadFactory {
                    public String name() { return "chain"; }
                    public Workload create(Problem problem, Parameters parameters) {
                        return app -> {
                            Data data = app.register("d", 0);
                            for (int i = 0; i < problem.tiles(); i++) {
                                app.submit(TaskSpec.of(Kernel.of("link", 1)).readWrite(data));
                            }
                        };
                    }
                }
                public static class Last implements io.sluice.runtime.distribution.Distribution {
                    public String name() { return "last"; }
                    public io.sluice.runtime.distribution.DataMapping start(int nodes, Parameters parameters) {
                        return data -> nodes - 1;
                    }
                }
            }
            """;

    private Path classes;

    @BeforeClass
    public void compile() throws IOException {
        classes = Fixtures.scratchFolder();
        Path source = Files.writeString(classes.resolve("Own.java"), SOURCE);
        tool("javac", "-proc:none", "-cp", System.getProperty("java.class.path"), source.toString());
    }

    @Test
    public void theExampleIsBuiltByItsScriptAndRuns() throws Exception {
        Path example = Fixtures.root().resolve("examples/plugin");
        assertTrue(Files.readAllLines(example.resolve("LongestFirst.java")).size() < 60);
        Path jar = Fixtures.scratchFolder().resolve("my plug-in.jar");
        ProcessBuilder build = new ProcessBuilder(
                Fixtures.program("sh", "dash").toString(),
                example.resolve("build").toString(),
                jar.toString());
        build.environment().put("JAVA_HOME", System.getProperty("java.home"));
        build.environment().put("SLUICE_CLASSPATH", System.getProperty("java.class.path"));
        Child.start(build).finish().succeeds();
        assertTrue(Invocation.sluice("schedulers --plugin", jar).succeeds().contains("most flops"));
        String run = "simulate --machine attila --app cholesky --tiles 8 --scheduler longest";
        assertNotEquals(makespan(run, jar), makespan(run + "[reverse=true]", jar));
        assertTrue(
                Invocation.sluice("compare --machine attila --app lu --tiles 3 --scheduler dmda,longest --plugin", jar)
                        .succeeds()
                        .contains("longest"));
    }

    @Test
    public void aJarMayBringAWorkloadATimingModelAndAnEvictionPolicy() throws IOException {
        Path jar = jar(Map.of(
                WorkloadFactory.class,
                "Own$Chain",
                TimingModel.class,
                "Own$Second",
                EvictionPolicy.class,
                "Own$Newest"));
        assertEquals(
                makespan(
                        "simulate --machine attila --app chain --tiles 5 --timing second --eviction newest --runtime-costs off --gpus 0",
                        jar),
                5,
                1e-9);
    }

    @Test
    public void aJarMayBringADistribution() throws IOException {
        String line =
                CHOLESKY + " --nodes 3 --network ../examples/clusters/switch.xml --distribution last --json --plugin";
        Json result = Json.parse(Invocation.sluice(line, jar(Map.of(Distribution.class, "Own$Last")))
                .succeeds());
        for (int node = 0; node < 3; node++) {
            assertEquals(result.text("/nodes/" + node + "/name"), "n" + node);
            assertEquals(result.number("/nodes/" + node + "/tasks"), node == 2 ? 4 * 5 * 6 / 6 : 0);
        }
    }

    @Test
    public void anExceptionNamesTheJarAndTheLine() throws IOException {
        Path jar = jar(Map.of(SchedulingPolicy.class, "Own$Broken"));
        Invocation.sluice(CHOLESKY + " --scheduler broken --plugin", jar)
                .fails(1, jar.toString(), "Own.java:11", "oops");
        Invocation both =
                Invocation.sluice("compare --machine attila --app lu --tiles 3 --scheduler broken,eager --plugin", jar);
        both.fails(1, "Own.java:11");
        assertTrue(both.out().contains("eager"));
    }

    @Test
    public void badJarsAreBadInput() throws IOException {
        refused(classes.resolve("absent.jar"), "absent.jar");
        refused(classes, "folder");
        refused(classes.resolve("Own.java"), "not a whole jar");
        refused(jar(Map.of()), "META-INF/services/");
        refused(jar(Map.of(SchedulingPolicy.class, "Missing")), "Missing not found");
        refused(jar(Map.of(SchedulingPolicy.class, "Own$Chain")), "not a subtype");
        refused(jar(Map.of(SchedulingPolicy.class, "Own$Clash")), "which is taken");
        refused(jar(Map.of(SchedulingPolicy.class, "Own$Unborn")), "Own.java:14");
    }

    @Test
    public void runtimesAndEvictionPoliciesAreOptions() {
        assertTrue(Invocation.sluice(CHOLESKY + " --runtime quark").succeeds().contains("ws[locality=true]"));
        Invocation.sluice(CHOLESKY + " --runtime qark").fails(2, "quark");
        Invocation.sluice(CHOLESKY + " --eviction fifi").fails(2, "fifo");
        Invocation.sluice(CHOLESKY + " --eviction fifo[size=2]").fails(2, "'size'");
    }

    private static void refused(Path jar, String fragment) {
        Invocation.sluice(CHOLESKY + " --plugin", jar).fails(2, fragment);
    }

    private static double makespan(String line, Path jar) {
        String json = Invocation.sluice(line + " --json --plugin", jar).succeeds();
        return Double.parseDouble(json.replaceFirst("(?s).*?\"makespan_s\" ?: ?([^,]+),.*", "$1"));
    }

    private Path jar(Map<Class<?>, String> services) throws IOException {
        Path folder = Fixtures.scratchFolder();
        Path listings = Files.createDirectories(folder.resolve("META-INF/services"));
        for (Map.Entry<Class<?>, String> service : services.entrySet()) {
            Files.writeString(listings.resolve(service.getKey().getName()), service.getValue());
        }
        Path jar = folder.resolve("own.jar");
        tool("jar", "cf", jar.toString(), "-C", classes.toString(), ".", "-C", folder.toString(), "META-INF");
        return jar;
    }

    private static void tool(String name, String... arguments) {
        assertEquals(
                java.util.spi.ToolProvider.findFirst(name).orElseThrow().run(System.out, System.err, arguments), 0);
    }
}

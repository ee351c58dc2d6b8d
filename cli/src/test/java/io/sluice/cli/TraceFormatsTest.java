package io.sluice.cli;

import static io.sluice.cli.Invocation.sluice;
import static org.testng.Assert.assertEquals;
import static org.testng.Assert.assertFalse;
import static org.testng.Assert.assertTrue;

import io.sluice.runtime.Run;
import io.sluice.runtime.machine.BusSpeed;
import io.sluice.runtime.machine.Machine;
import io.sluice.runtime.task.Data;
import io.sluice.runtime.task.Kernel;
import io.sluice.runtime.task.TaskSpec;
import io.sluice.testing.Fixtures;
import io.sluice.validation.trace.Traces;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import javax.xml.parsers.DocumentBuilderFactory;
import org.testng.annotations.Test;

/** The Paje, Chrome and SVG traces, read back by other programs' parsers. */
public class TraceFormatsTest {
    private static final String AWKWARD = "<script> \"a\" #b\\\n%c";
    private static final String REAL = "simulate --machine attila --app lu --tiles 8 --gpu-memory 64MiB --json";

    private final Path folder = Fixtures.scratchFolder();

    /** A copy from 0 to 1 s, tasks from 1 to 3 and from 3 to 3.5, and a write-back that outlasts the run. */
    private Path traceOfTwoTasks(String name) {
        BusSpeed bus = new BusSpeed(0, 1e9);
        Machine gpu = Machine.builder()
                .cores(1, 1e9)
                .gpu(1e9, 1L << 32, bus, bus)
                .build()
                .withoutRuntimeCosts();
        Traces.to(List.of(folder.resolve(name))).execute(Run.of(gpu, app -> {
            Data data = app.register("x", 1_000_000_000);
            app.submit(TaskSpec.of(Kernel.of(AWKWARD, 2e9)).readWrite(data).named("first"));
            app.wontUse(data);
            app.submit(TaskSpec.of(Kernel.of("brief", 0.5e9)).read(data).named(AWKWARD));
        }));
        return folder.resolve(name);
    }

    private static List<String> dump(Path trace) throws Exception {
        Process process = new ProcessBuilder(
                        Fixtures.program("pj_dump", "pajeng").toString(), "--user-defined", trace.toString())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertEquals(process.waitFor(), 0, output);
        return output.lines().toList();
    }

    @Test
    public void pjDumpReadsTheDerivedDates() throws Exception {
        String rows = String.join("\n", dump(traceOfTwoTasks("two.paje")));
        String kept = "<script> 'a' #b\\ %c";
        for (String expected : List.of(
                "State, CUDA0, Worker State, 1.000000, 3.000000, 2.000000, 0.000000, " + kept + ", 0, first",
                "State, CUDA0, Worker State, 3.000000, 3.500000, 0.500000, 0.000000, brief, 1, " + kept,
                "Copy, 0.000000, 1.000000, 1.000000, prefetch, RAM memory, CUDA0 memory",
                "Copy, 3.000000, 3.500000, 0.500000, write_back, CUDA0 memory, RAM memory")) {
            assertTrue(rows.contains(expected), expected + " is not in\n" + rows);
        }
    }

    @Test
    public void pjDumpFindsEachWorkersTasksAndBusyTime() throws Exception {
        Path trace = folder.resolve("real.paje");
        Json result = Json.parse(sluice(REAL + " --trace", trace).succeeds());
        List<String> rows = dump(trace);
        for (int worker = 0; worker < 12; worker++) {
            String prefix = "State, " + result.text("/workers/" + worker + "/name") + ",";
            double[] durations = rows.stream()
                    .filter(row -> row.startsWith(prefix) && !row.endsWith("Idle"))
                    .mapToDouble(row -> Double.parseDouble(row.split(", ")[5]))
                    .toArray();
            assertEquals(durations.length, result.number("/workers/" + worker + "/tasks"));
            assertEquals(Arrays.stream(durations).sum(), result.number("/workers/" + worker + "/busy_s"), 1e-4);
        }
    }

    @Test
    public void theChromeTraceHasSlicesInMicroseconds() throws Exception {
        Json trace = Json.parse(Files.readString(traceOfTwoTasks("two.json")));
        List<String> slices = eventsOf(trace, "X");
        assertEquals(slices.size(), 2);
        assertEquals(trace.text(slices.get(0) + "name"), AWKWARD);
        assertEquals(trace.number(slices.get(0) + "ts"), 1e6);
        assertEquals(trace.number(slices.get(0) + "dur"), 2e6);
        assertEquals(trace.text(slices.get(1) + "args/task"), AWKWARD);
        String begin = eventsOf(trace, "b").get(0);
        String end = eventsOf(trace, "e").get(0);
        assertEquals(trace.text(begin + "id"), trace.text(end + "id"));
        assertEquals(trace.text(end + "name"), "RAM to CUDA0");
        assertEquals(trace.number(end + "ts") - trace.number(begin + "ts"), 1e6);
    }

    @Test
    public void everyFormatHasTheTimesThatAWorkerWasDown() throws Exception {
        Path csv = folder.resolve("down.csv");
        Path chrome = folder.resolve("down.json");
        Path paje = folder.resolve("down.paje");
        Traces.to(List.of(csv, chrome, paje)).execute(Outage.run());
        List<String> spans = List.of("0 2", "4 7", "9 10");

        List<List<String>> table = Files.readAllLines(csv).stream()
                .map(line -> List.of(line.split(",", -1)))
                .toList();
        List<String> header = table.get(0);
        assertEquals(
                table.stream()
                        .filter(row -> row.get(header.indexOf("record")).equals("down") && row.contains("flaky"))
                        .map(row -> row.get(header.indexOf("start_s")) + " " + row.get(header.indexOf("end_s")))
                        .toList(),
                spans);

        Json trace = Json.parse(Files.readString(chrome));
        assertEquals(
                eventsOf(trace, "X").stream()
                        .filter(slice -> trace.text(slice + "cat").equals("down"))
                        .map(slice -> span(
                                trace.number(slice + "ts") / 1e6,
                                (trace.number(slice + "ts") + trace.number(slice + "dur")) / 1e6))
                        .toList(),
                spans);

        assertEquals(
                dump(paje).stream()
                        .filter(row -> row.startsWith("State, flaky") && row.endsWith("Down"))
                        .map(row ->
                                span(Double.parseDouble(row.split(", ")[3]), Double.parseDouble(row.split(", ")[4])))
                        .toList(),
                spans);
    }

    private static String span(double start, double end) {
        return Math.round(start) + " " + Math.round(end);
    }

    private static List<String> eventsOf(Json trace, String phase) {
        return trace.values().entrySet().stream()
                .filter(entry ->
                        entry.getKey().endsWith("/ph") && entry.getValue().equals(phase))
                .map(Map.Entry::getKey)
                .map(pointer -> pointer.replaceFirst("ph$", ""))
                .toList();
    }

    @Test
    public void theSvgTraceIsWellFormedAndKeepsNamesAsText() throws Exception {
        var svg = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(traceOfTwoTasks("two.svg").toFile());
        assertEquals(svg.getElementsByTagName("script").getLength(), 0);
        assertTrue(svg.getDocumentElement().getTextContent().contains(AWKWARD));
    }

    @Test
    public void aReportChangesNoResultAndRepeatsExactly() throws Exception {
        Path first = folder.resolve("first.html");
        Path second = folder.resolve("second.html");
        assertEquals(sluice(REAL + " --report", first).succeeds(), sluice(REAL).succeeds());
        sluice(REAL + " --report", second).succeeds();
        assertEquals(Files.mismatch(first, second), -1);
    }

    @Test
    public void aReportThatCannotBeWrittenIsRefusedBeforeTheRun() {
        sluice(REAL + " --report", folder.resolve("run.pdf")).fails(2, ".html");
        Path trace = folder.resolve("unwritten.csv");
        sluice(REAL + " --trace", trace, "--report", folder.resolve("absent/run.html"))
                .fails(2, "run.html");
        assertFalse(Files.exists(trace));
    }
}

package io.sluice.validation.internal.report;

import static org.testng.Assert.assertEquals;
import static org.testng.Assert.assertFalse;
import static org.testng.Assert.assertTrue;

import io.sluice.validation.scenario.Options;
import io.sluice.validation.scenario.Scenario;
import io.sluice.validation.scenario.Sweep;
import java.util.List;
import java.util.function.Function;
import org.testng.annotations.Test;

public class CampaignReportTest {
    private static final double TERAFLOP = 1e12;

    private static CampaignReport report(String options, Function<Scenario, CampaignCase> result) {
        Sweep sweep = Sweep.empty();
        for (String option : options.split(" ")) {
            sweep = sweep.with(Options.named(option.split("=")[0]), option.split("=")[1]);
        }
        CampaignReport report = new CampaignReport();
        sweep.cases().stream().map(result).forEach(report::add);
        return report;
    }

    private static CampaignReport report(String options) {
        return report(options, scenario -> CampaignCase.of(scenario, 1, TERAFLOP, 1024));
    }

    private static void assertShows(String text, String... fragments) {
        for (String fragment : fragments) {
            assertTrue(text.contains(fragment), "'" + fragment + "' is not in: " + text);
        }
    }

    /** eager takes 1 and 4 times as long as dmda, whose geometric mean is 2. */
    @Test
    public void schedulersAreRankedAndDrawnWithIntervalsAndTheBound() {
        CampaignReport report = report("tiles=8,16 scheduler=eager,dmda", scenario -> {
            double seconds =
                    scenario.get(Options.SCHEDULER).equals("eager") && scenario.get(Options.TILES) == 16 ? 8 : 2;
            return CampaignCase.of(scenario, seconds, TERAFLOP, 3 << 20)
                    .withInterval(seconds / 2, seconds * 2)
                    .withBound(0.5);
        });
        assertShows(
                report.page().html(),
                "dmda has the shortest makespans overall, and is unbeaten in 2 of 2 settings",
                "eager takes 100.0% longer",
                "eager at 16: 125 (62.5 to 250)",
                "dmda at 8: 3 MiB",
                ">bound<",
                ">300.0%<");
    }

    @Test
    public void everyVaryingOptionGetsARole() {
        assertShows(
                report("gpus=1:4 runtime-costs=on,off").figure(Measure.GFLOPS).svg(),
                ">GPU workers<",
                "runtime-costs off at 3:");
        assertShows(
                report("gpu-memory=1GiB,unlimited scheduler=dm,ws")
                        .figure(Measure.GFLOPS)
                        .svg(),
                "ws at unlimited: 1000");
        assertShows(report("gpu-memory=256MiB,512MiB").figure(Measure.BYTES).svg(), ">GPU memory (MiB)<");
        assertShows(
                report("tiles=8,16 gpus=1,2 scheduler=dm,ws")
                        .figure(Measure.GFLOPS)
                        .svg(),
                ">gpus 1<",
                ">gpus 2<",
                "ws at 16:");
        assertShows(
                report("tiles=8,16 gpus=1,2")
                        .xAxis(Options.GPUS)
                        .figure(Measure.MAKESPAN)
                        .svg(),
                "tiles 16 at 2: 1 s");
        assertShows(report("tiles=8").page().html(), "The result is 1,000.0 GFlop/s");
    }

    @Test
    public void aSpeedUpIsOverTheFirstPointOfItsOwnLine() {
        CampaignReport report = report("cpus=4,1,2 scheduler=dm,ws", scenario -> {
            double serialSeconds = scenario.get(Options.SCHEDULER).equals("ws") ? 4 : 0;
            return CampaignCase.of(scenario, serialSeconds + 8.0 / scenario.get(Options.CPUS), 0, 0);
        });
        assertShows(report.figure(Measure.SPEEDUP).svg(), "dm at 1: 1<", "dm at 4: 4<", "ws at 1: 1<", "ws at 4: 2<");
    }

    @Test
    public void seedsBecomeAMeanAndARange() {
        CampaignReport report = report(
                "tiles=8,16 seed=1,2,6", scenario -> CampaignCase.of(scenario, scenario.get(Options.SEED), 0, 0));
        assertShows(report.page().html(), "16: 3 s (1 s to 6 s)", "whiskers their range");
        assertFalse(report.page().html().contains("GFlop/s"));
    }

    @Test
    public void panelsThatAreLeftOutAreMentioned() {
        assertShows(
                report("tiles=8,16 scheduler=dm,ws gpus=1:5 cpus=1:5").page().html(), "the first 24 of 25");
    }

    @Test
    public void aCommandIsQuotedForTheShell() {
        assertEquals(
                Wording.command(List.of("--tiles", "8:48", "dmda[beta=2]", "it's $x")),
                "--tiles 8:48 'dmda[beta=2]' 'it'\\''s $x'");
    }
}

package io.sluice.cli;

import static io.sluice.cli.Invocation.sluice;
import static org.testng.Assert.assertEquals;
import static org.testng.Assert.assertFalse;
import static org.testng.Assert.assertTrue;

import io.sluice.cli.Browser.Point;
import io.sluice.runtime.Run;
import io.sluice.runtime.machine.Machine;
import io.sluice.runtime.task.Data;
import io.sluice.runtime.task.Kernel;
import io.sluice.runtime.task.TaskSpec;
import io.sluice.testing.Fixtures;
import io.sluice.validation.internal.chart.Gantt;
import io.sluice.validation.internal.chart.Page;
import io.sluice.validation.internal.chart.Timeline;
import io.sluice.validation.report.RunReport;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.testng.annotations.AfterClass;
import org.testng.annotations.Test;

/** Uses reports in headless Chromium as a person would. Pictures of them are left in target/scratch. */
public class ReportInBrowserTest {
    private static final String HOSTILE = "</script><img src=x onerror=alert(1)>\"'&<!--";
    /** The background of the first Gantt chart. */
    private static final String TASKS = "document.querySelector('.panel').previousElementSibling";

    private static final String TIP =
            "(tip => tip.hidden ? '' : [...tip.children].map(line => line.textContent).join('|'))(document.getElementById('tip'))";
    private static final String BOXES =
            "[...document.querySelector('.panel').querySelectorAll('path:not([stroke])')].reduce((n, path) => n + path.getAttribute('d').split('z').length - 1, 0)";
    private static final int MOST_BOXES = 24_000;

    private final Path folder = Fixtures.scratchFolder();
    private Browser browser;

    @AfterClass(alwaysRun = true)
    public void closeBrowser() {
        if (browser != null) {
            browser.close();
        }
    }

    private Path startBrowserFor(String name) throws Exception {
        browser = browser == null ? new Browser() : browser;
        return folder.resolve(name);
    }

    private String timeLabels(int timeline) throws Exception {
        return browser.evaluate("[...document.querySelectorAll('.time')[" + timeline
                + "].querySelectorAll('text')].map(text => text.textContent).join(' ')");
    }

    private String hover(double across, double down) throws Exception {
        browser.hover(browser.within(TASKS, across, down));
        return browser.evaluate(TIP);
    }

    /** Ten tasks of one second, one after another on one core. The third and fourth have awkward names. */
    private void openTenTasks() throws Exception {
        Path page = startBrowserFor("ten.html");
        Run run = Run.of(Machine.builder().cores(1, 1e9).build().withoutRuntimeCosts(), app -> {
            Data data = app.register(HOSTILE, 8);
            for (int i = 0; i < 10; i++) {
                Kernel kernel = Kernel.of(i == 3 ? HOSTILE : "work", 1e9);
                app.submit(TaskSpec.of(kernel).readWrite(data).named(i == 2 ? "<script>" : "task " + i));
            }
        });
        RunReport report = RunReport.listeningTo(run).title(HOSTILE).command(List.of(HOSTILE));
        report.write(run.execute(), page);
        browser.open(page);
    }

    @Test
    public void hoveringDescribesATaskAndNamesStayText() throws Exception {
        openTenTasks();
        assertEquals(
                hover(0.25, 0.5),
                "<script>|Kindwork|Start2 s|Duration1 s|Task number2|Wait once ready0 s|Priority0|Writes" + HOSTILE);
        browser.photograph(folder.resolve("ten.png"));
        assertTrue(hover(0.35, 0.5).startsWith("task 3|Kind" + HOSTILE));
        assertEquals(hover(-0.03, 0.5), "");
        assertEquals(browser.evaluate("document.querySelector('h1').textContent"), HOSTILE);
        assertEquals(browser.number("document.images.length"), 0);
        assertEquals(browser.mishaps(), List.of());
    }

    @Test
    public void downtimeIsShadedAndCountsAsIdle() throws Exception {
        Path page = startBrowserFor("outage.html");
        Run run = Outage.run();
        RunReport report = RunReport.listeningTo(run);
        report.write(run.execute(), page);
        browser.open(page);
        String labels =
                "[...document.querySelector('.panel').querySelectorAll('text')].map(t => t.textContent).join(' ')";
        assertEquals(browser.evaluate(labels), "steady 0% flaky 100%");
        assertEquals(hover(0.5, 0.75), "worker down|Whereflaky|Start4 s|Duration3 s");
        assertTrue(browser.evaluate("document.body.textContent").contains("2 worker failures cost 0 running tasks"));
        browser.drag(browser.within(TASKS, 0.45, 0.5), browser.within(TASKS, 0.65, 0.5), 0);
        assertEquals(browser.evaluate(labels), "steady 0% flaky 100%");
        assertEquals(browser.mishaps(), List.of());
    }

    @Test
    public void everyTimelineFollowsAZoomAndTheViewCanBeSaved() throws Exception {
        openTenTasks();
        assertEquals(timeLabels(0), "0 1 2 3 4 5 6 7 8 9 10 Time (s)");
        browser.drag(browser.within(TASKS, 0.395, 0.5), browser.within(TASKS, 0.605, 0.5), 0);
        assertEquals(timeLabels(0), "4 4.2 4.4 4.6 4.8 5 5.2 5.4 5.6 5.8 6 Time (s)");
        assertEquals(timeLabels(1), timeLabels(0));
        assertTrue(hover(0.25, 0.5).startsWith("task 4|"));

        browser.press("Save as SVG");
        String saved = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(browser.awaitDownload().toFile())
                .getDocumentElement()
                .getTextContent();
        assertTrue(saved.contains("4.2") && saved.contains(HOSTILE), saved);

        browser.drag(browser.within(TASKS, 0.75, 0.5), browser.within(TASKS, 0.25, 0.5), Browser.SHIFT);
        assertTrue(hover(0.25, 0.5).startsWith("task 5|"));
        browser.doubleClick(browser.within(TASKS, 0.5, 0.5));
        assertEquals(timeLabels(1), "0 1 2 3 4 5 6 7 8 9 10 Time (s)");
        browser.wheel(browser.within(TASKS, 0.95, 0.5), -400, Browser.CTRL);
        assertTrue(hover(0.1, 0.5).startsWith("task 7|"));
        assertEquals(browser.mishaps(), List.of());
    }

    @Test
    public void aHundredThousandTasksTakeBoundedDrawingAtEveryZoom() throws Exception {
        Path page = startBrowserFor("large.html");
        assertTrue(sluice("simulate --machine mirage --app cholesky --tiles 84 --gpu-memory unlimited --report", page)
                .succeeds()
                .contains("102340"));
        browser.open(page);
        double written = browser.number(BOXES);
        String labels = browser.evaluate("document.querySelector('.panel').textContent.replaceAll('\\n', '')");
        browser.press("Reset");
        assertEquals(browser.number(BOXES), written, written / 50, "the script and Java draw the whole run alike");
        assertEquals(browser.evaluate("document.querySelector('.panel').textContent"), labels);
        for (int step = 0; step < 6; step++) {
            assertTrue(browser.number(BOXES) <= MOST_BOXES);
            assertTrue(browser.number("document.querySelectorAll('svg *').length") < 1000);
            assertTrue(hover(0.5, 0.04).contains("|WhereCUDA0|"));
            browser.wheel(browser.within(TASKS, 0.5, 0.04), -400, Browser.CTRL);
        }
        assertTrue(browser.number(BOXES) < 100, "a 4,096th of the run holds about 25 tasks");
        hover(0.5, 0.04);
        browser.photograph(folder.resolve("large.png"));
        String redrawsForFiftyClicks = """
                new Promise(done => {
                  let redraws = 0;
                  new MutationObserver(changes => redraws += changes.filter(change => change.removedNodes.length).length)
                      .observe(document.querySelector('.panel'), {childList: true});
                  const out = [...document.querySelectorAll('button')].find(button => button.textContent === 'Zoom out');
                  for (let i = 0; i < 50; i++) out.click();
                  requestAnimationFrame(() => requestAnimationFrame(() => done(redraws)));
                })""";
        assertEquals(browser.number(redrawsForFiftyClicks), 1);
        assertEquals(browser.mishaps(), List.of());
    }

    @Test
    public void aBoxNarrowsSixteenThousandLanesToAFew() throws Exception {
        Path page = startBrowserFor("lanes.html");
        Gantt gantt = new Gantt(
                        "Tasks",
                        IntStream.range(0, 16_384).mapToObj(lane -> "w" + lane).toList())
                .withIdleShares();
        for (int lane = 0; lane < 16_384; lane++) {
            gantt.bar(lane, lane / 16_384.0, 2, "first", "on " + lane)
                    .bar(lane, 2, 2.5 + lane % 7 / 10.0, "second", "later");
        }
        new Page("Lanes").figure(new Timeline("Lanes").add(gantt), "").write(page);
        browser.open(page);
        browser.photograph(folder.resolve("lanes.png"));
        String labels = "document.querySelector('.panel').textContent";
        assertTrue(browser.number(BOXES) <= MOST_BOXES);
        assertTrue(browser.evaluate(labels).contains("256 a row"));
        for (int time = 0; time < 2; time++) {
            Point corner = browser.within(TASKS, 0.1, 32.5 / 64);
            browser.drag(corner, browser.within(TASKS, 0.9, 35.5 / 64), 0);
            assertTrue(browser.number(BOXES) <= MOST_BOXES);
        }
        // Rows 32 to 35 of 256 lanes, then rows 32 to 35 of 16: lanes 8704 to 8767.
        assertFalse(browser.evaluate(labels).contains("a row"));
        assertTrue(hover(0.3, 0.5 / 64).startsWith("on 8704|"));
        browser.photograph(folder.resolve("few-lanes.png"));
        assertEquals(browser.mishaps(), List.of());
    }
}

package io.sluice.runtime.adaptation;

import static org.testng.Assert.assertEquals;
import static org.testng.Assert.assertTrue;
import static org.testng.Assert.expectThrows;

import io.sluice.core.SimulationException;
import io.sluice.core.profile.Profile;
import io.sluice.network.generate.PlatformGenerator;
import io.sluice.network.platform.HostSpec;
import io.sluice.network.platform.LinkSpec;
import io.sluice.network.platform.Platform;
import io.sluice.network.platform.ProfileBinding;
import io.sluice.runtime.Run;
import io.sluice.runtime.RunResult;
import io.sluice.runtime.machine.Machine;
import io.sluice.runtime.machine.Machines;
import io.sluice.runtime.machine.Worker;
import io.sluice.runtime.observe.RunListener;
import io.sluice.runtime.scheduler.AdaptiveScheduler;
import io.sluice.runtime.scheduler.Scheduler;
import io.sluice.runtime.scheduler.SchedulerContext;
import io.sluice.runtime.scheduler.SchedulingPolicy;
import io.sluice.runtime.task.Data;
import io.sluice.runtime.task.Kernel;
import io.sluice.runtime.task.Task;
import io.sluice.runtime.task.TaskSpec;
import io.sluice.runtime.task.Workload;
import io.sluice.runtime.workload.Arrivals;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.testng.annotations.Test;

/** Small cases whose times follow from arithmetic. Hosts do 1 flop a second, and links carry 1 byte a second. */
public class DerivedTimesTest {
    private static final double EXACT = 1e-9;
    private static final HostSpec SLOW_MASTER = HostSpec.of("master", 0.01);
    private static final HostSpec A = HostSpec.of("a", 1);
    private static final Adaptation NONE = Adaptation.none();

    @Test
    public void aKernelFollowsItsHostsSpeedThroughAStop() {
        // 2 flops by date 2, 1 more by 4, none until 7, and the last 2 by 8.
        Machine machine = star(A.withSpeedProfile(Profile.parse("2 0.5\n4 0\n7 2")));
        assertEquals(seconds(Run.of(machine, tasks(5))), 8, EXACT);
    }

    @Test
    public void aHostThatStopsForGoodIsNamed() {
        Run run = Run.of(star(A.withSpeedProfile(Profile.parse("2 0"))), tasks(5));
        assertTrue(expectThrows(SimulationException.class, run::execute)
                .getMessage()
                .contains("for good: a"));
    }

    @Test
    public void anAbortedTaskStartsAgainElsewhere() {
        Machine machine = star(HostSpec.of("master", 0.5), A.withStateProfile(Profile.parse("3 0")));
        RunResult result = Run.of(machine, tasks(4)).execute();
        assertEquals(result.makespanSeconds(), 3 + 4 / 0.5, EXACT);
        assertEquals(result.statistics().get("tasks_aborted"), 1.0);
    }

    @Test
    public void aLostSoleCopyIsRebuiltFromItsInitialValue() {
        // a does two updates and half of the third. The master then needs 4 s for each of the three.
        Machine machine = star(HostSpec.of("master", 0.5), A.withStateProfile(Profile.parse("5 0")));
        RunResult result = Run.of(machine, updates(3, 2)).execute();
        assertEquals(result.makespanSeconds(), 5 + 3 * 4, EXACT);
        assertEquals(result.statistics().get("tasks_repeated"), 2.0);
        assertEquals(result.tasks(), 3);
    }

    @Test
    public void anOverwrittenInputThatCannotBeReadAgainIsALoss() {
        Machine machine = star(HostSpec.of("master", 0.5), A.withStateProfile(Profile.parse("5 0")));
        Run run = Run.of(machine, updates(3, 2)).reloadInputs(false);
        String message = expectThrows(SimulationException.class, run::execute).getMessage();
        assertTrue(message.contains("first content of x") && message.contains("Lost data: x"), message);
    }

    @Test
    public void aDeadLinkCutsItsHostOff() {
        Platform platform = starPlatform(HostSpec.of("master", 0.5), A).toBuilder()
                .add(ProfileBinding.of("to-a", ProfileBinding.Kind.LINK_AVAIL, Profile.parse("5 0")))
                .build();
        assertEquals(seconds(Run.of(machine(platform), updates(3, 2))), 5 + 3 * 4, EXACT);
    }

    @Test
    public void theLossOfTheFirstHostIsReportedWithItsData() {
        Run run = Run.of(star(A.withStateProfile(Profile.parse("3 0"))), updates(3, 2));
        String message = expectThrows(SimulationException.class, run::execute).getMessage();
        assertTrue(
                message.contains("a failed")
                        && message.contains("Lost data: x")
                        && message.contains("Unfinished tasks: 2"),
                message);
    }

    @Test
    public void aHostThatJoinsTakesQueuedWork() {
        // From date 2, eight tasks are left for two hosts.
        Machine machine = star(HostSpec.of("master", 1), A.withStateProfile(Profile.parse("0 0\n2 1")));
        for (String scheduler : List.of("eager", "dmda", "mct")) {
            assertEquals(
                    seconds(Run.of(machine, tasks(1, 1, 1, 1, 1, 1, 1, 1, 1, 1)).scheduler(scheduler)),
                    6,
                    EXACT,
                    scheduler);
        }
    }

    @Test
    public void aPeriodicDirectoryLearnsOfAFailureLate() {
        Machine machine = star(HostSpec.of("master", 0.5), A.withStateProfile(Profile.parse("3 0")));
        assertEquals(seconds(mct(machine, tasks(4), NONE.withDirectoryPeriodSeconds(10))), 10 + 8, EXACT);
    }

    @Test
    public void tasksAreWithdrawnOnceASlowdownIsKnown() {
        // Each host gets two tasks of 4 s. At date 1, a falls to a quarter: its first ends at 13, its second at 29.
        Machine machine = star(HostSpec.of("master", 1), A.withSpeedProfile(Profile.parse("1 0.25")));
        Workload four = tasks(4, 4, 4, 4);
        assertEquals(seconds(Run.of(machine, four).scheduler("mct[reassign=false]")), 29, EXACT);
        RunResult result =
                mct(machine, four, NONE.withDirectoryPeriodSeconds(2)).execute();
        assertEquals(result.makespanSeconds(), 13, EXACT);
        assertEquals(result.statistics().get("tasks_withdrawn"), 1.0);
        assertEquals(result.statistics().get("idle_for_node_a_s"), 1, EXACT);
    }

    @Test
    public void aRunningTaskCanBeTakenFromAHostThatHasSlowed() {
        // At the report of date 2, a has 29 s to go. The master is free at 4, and starts that task again.
        Machine machine = star(HostSpec.of("master", 1), A.withSpeedProfile(Profile.parse("1 0.1")));
        Run run = mct(machine, tasks(4, 4), NONE.withDirectoryPeriodSeconds(2));
        assertEquals(seconds(run), 31, EXACT);
        assertEquals(seconds(run.scheduler("mct[interrupt=true]")), 8, EXACT);
    }

    @Test
    public void localQueuesOrderTheirTasks() {
        assertEquals(endDates(LocalQueue.FIFO), List.of(3.0, 4.0, 6.0));
        assertEquals(endDates(LocalQueue.SJF), List.of(6.0, 1.0, 3.0));
        // Turns: 0, 1, 2, 0, 2, 0.
        assertEquals(endDates(LocalQueue.ROUND_ROBIN), List.of(6.0, 2.0, 5.0));
    }

    @Test
    public void communicationOverlapsAtALossOrBlocks() {
        // Two tasks of 4 s each read 2 bytes. The second copy takes place during the first task, or after it.
        Workload two = app -> {
            for (String name : List.of("x", "y")) {
                app.submit(TaskSpec.of(Kernel.of("k", 4)).read(app.register(name, 2)));
            }
        };
        Machine machine = star(SLOW_MASTER, A);
        assertEquals(seconds(mct(machine, two, NONE)), 2 + 8, EXACT);
        assertEquals(seconds(mct(machine, two, NONE.withOverlapLoss(0.25))), 2 + 8 + 0.25 * 2, EXACT);
        assertEquals(seconds(mct(machine, two, NONE.withBlockingCommunication(true))), 2 + 4 + 2 + 4, EXACT);
    }

    @Test
    public void aChainPaysTheSchedulerAndTwoMessagesAtEachStep() {
        Machine machine = star(SLOW_MASTER, A);
        for (String scheduler : List.of("mct", "dmda")) {
            Run run = Run.of(machine, updates(3, 2)).scheduler(scheduler);
            RunResult result = run.adaptation(NONE.withSchedulerSeconds(0.5).withMessageSeconds(0.125))
                    .execute();
            assertEquals(result.makespanSeconds(), 3 * (0.5 + 0.125 + 2) + 2 * 0.125, EXACT);
            assertEquals(result.statistics().get("scheduler_busy_s"), 1.5, EXACT);
            assertEquals(result.statistics().get("control_messages"), 6.0);
            // The same, as 0.005 flops on the master and 0.125 bytes on the link.
            run.adaptation(NONE.withSchedulerFlops(0.005).withMessageBytes(0.125));
            assertEquals(seconds(run), result.makespanSeconds(), EXACT);
        }
    }

    @Test
    public void simultaneousRequestsQueue() {
        // Both hosts end at 1 + 2. The second request waits for the first, so its host starts again at 5.
        Run run = Run.of(star(HostSpec.of("master", 1), A), tasks(2, 2, 2, 2)).scheduler("eager");
        RunResult result = run.adaptation(NONE.withSchedulerSeconds(1)).execute();
        assertEquals(result.makespanSeconds(), 7, EXACT);
        assertEquals(result.statistics().get("scheduler_wait_s"), 1, EXACT);
    }

    @Test
    public void aPeriodicSchedulerActsOnlyAtItsTicks() {
        assertEquals(
                seconds(mct(star(SLOW_MASTER, A), updates(3, 2), NONE.withSchedulerPeriodSeconds(5))), 10 + 2, EXACT);
    }

    @Test
    public void aHostsPropOverridesTheModeOfCommunication() {
        Workload two = app -> {
            for (String name : List.of("x", "y")) {
                app.submit(TaskSpec.of(Kernel.of("k", 4)).read(app.register(name, 2)));
            }
        };
        Machine machine = star(SLOW_MASTER, A.withProperty("io-mode", "Blocking"));
        assertEquals(seconds(mct(machine, two, NONE)), 2 + 4 + 2 + 4, EXACT);
    }

    @Test
    public void aCopyFollowsItsLinksBandwidth() {
        // 2 bytes by date 2, and the other 2 at half the rate.
        Platform platform = starPlatform(SLOW_MASTER, A).toBuilder()
                .add(ProfileBinding.of("to-a", ProfileBinding.Kind.BANDWIDTH, Profile.parse("2 0.5")))
                .build();
        Workload one = app -> app.submit(TaskSpec.of(Kernel.of("k", 1)).read(app.register("x", 4)));
        assertEquals(seconds(mct(machine(platform), one, NONE)), 2 + 4 + 1, EXACT);
    }

    @Test
    public void aUsersAdaptiveSchedulerAssignsTasks() {
        SchedulingPolicy firstAvailable = new SchedulingPolicy() {
            @Override
            public String name() {
                return "first-available";
            }

            @Override
            public Scheduler start(SchedulerContext context) {
                return (AdaptiveScheduler) round -> {
                    for (Task task : round.unassigned()) {
                        context.workers().stream()
                                .filter(worker -> context.canRun(task, worker))
                                .min(Comparator.comparingDouble(round::freeDate))
                                .ifPresent(worker -> round.assign(task, worker));
                    }
                };
            }
        };
        // The master takes 3, and a takes 1, 1 and 2.
        Run run = Run.of(star(HostSpec.of("master", 1), A), tasks(3, 1, 1, 2));
        assertEquals(seconds(run.scheduler(firstAvailable)), 4, EXACT);
    }

    /** Only the quick host gets tasks, and it fails with all four results while the application sleeps. */
    @Test
    public void heftSpreadsTheRepeatsThatItsPlanLacks() {
        HostSpec quick = HostSpec.of("quick", 100).withStateProfile(Profile.parse("1 0"));
        Workload fourResults = app -> {
            for (int i = 0; i < 4; i++) {
                app.submit(TaskSpec.of(Kernel.of("k", 2)).write(app.register("x" + i, 0)));
            }
            app.sleep(1.5);
        };
        Run run = Run.of(star(HostSpec.of("master", 1), A, quick), fourResults);
        assertEquals(seconds(run.scheduler("heft")), 1 + 2 * 2, EXACT);
    }

    @Test
    public void aSplitTaskEndsWithItsLastPart() {
        Workload whole = app -> {
            Data x = app.register("x", 0);
            app.submit(TaskSpec.of(Kernel.of("whole", 8)).read(x).divisibleInto(tasks(4, 4)));
            app.submit(TaskSpec.of(Kernel.of("next", 1)).write(x));
        };
        Run run = Run.of(star(HostSpec.of("master", 1), A), whole);
        assertEquals(seconds(run.scheduler("mct")), 9, EXACT);
        assertEquals(seconds(run.scheduler("mct[split=true]")), 5, EXACT);
        assertEquals(run.execute().tasks(), 3);
    }

    @Test
    public void anApplicationThatWaitsHoldsNoOtherBack() {
        Workload waits = app -> {
            app.waitFor(app.submit(TaskSpec.of(Kernel.of("k", 4))));
            app.submit(TaskSpec.of(Kernel.of("k", 1)));
        };
        Arrivals three = Arrivals.of(waits).and(1, tasks(2)).and(10, tasks(3));
        RunResult result = Run.of(star(HostSpec.of("master", 1), A), three)
                .scheduler("eager")
                .execute();
        assertEquals(result.makespanSeconds(), 13, EXACT);
        assertEquals(
                result.statistics(),
                Map.of(
                        "application_1_response_s",
                        5.0,
                        "application_2_response_s",
                        2.0,
                        "application_3_response_s",
                        3.0));
    }

    @Test
    public void anApplicationsExceptionEndsTheRun() {
        Run run = Run.of(star(A), Arrivals.of(tasks(5)).and(1, app -> app.sleep(-1)));
        expectThrows(IllegalArgumentException.class, run::execute);
    }

    @Test
    public void generatedSystemsHaveTheirMeansAndDeviations() {
        Platform platform = PlatformGenerator.of(64, PlatformGenerator.Heterogeneity.HL)
                .links(150)
                .generate();
        assertMoments(platform.hosts().stream().mapToDouble(HostSpec::speed).toArray(), 64, 440e6, 84e6);
        assertMoments(
                platform.links().stream()
                        .filter(link -> link.name().startsWith("link"))
                        .mapToDouble(LinkSpec::bandwidth)
                        .toArray(),
                150,
                100e6 / 8,
                29e6 / 8 / 4);
    }

    private static void assertMoments(double[] values, int count, double mean, double deviation) {
        assertEquals(values.length, count);
        assertEquals(Arrays.stream(values).sum() / count, mean, 1e-3);
        assertEquals(
                Math.sqrt(
                        Arrays.stream(values).map(x -> (x - mean) * (x - mean)).sum() / (count - 1)),
                deviation,
                1e-3);
    }

    private static List<Double> endDates(LocalQueue policy) {
        Double[] dates = new Double[3];
        mct(star(A), tasks(3, 1, 2), NONE.withLocalQueue(policy).withQuantumSeconds(1))
                .listener(new RunListener() {
                    @Override
                    public void taskFinished(Task task, Worker worker, double startDate, double endDate) {
                        dates[task.id()] = endDate;
                    }
                })
                .execute();
        return List.of(dates);
    }

    private static Run mct(Machine machine, Workload workload, Adaptation adaptation) {
        return Run.of(machine, workload).scheduler("mct").adaptation(adaptation);
    }

    private static double seconds(Run run) {
        return run.execute().makespanSeconds();
    }

    private static Workload tasks(double... flops) {
        return app -> Arrays.stream(flops).forEach(each -> app.submit(TaskSpec.of(Kernel.of("k", each))));
    }

    private static Workload updates(int count, double flops) {
        return app -> {
            Data x = app.register("x", 0);
            for (int i = 0; i < count; i++) {
                app.submit(TaskSpec.of(Kernel.of("update", flops)).readWrite(x));
            }
        };
    }

    private static Machine star(HostSpec... hosts) {
        return machine(starPlatform(hosts));
    }

    private static Machine machine(Platform platform) {
        return Machines.of(platform, "star").withoutRuntimeCosts();
    }

    private static Platform starPlatform(HostSpec... hosts) {
        Platform.Builder platform = Platform.builder().add(hosts[0]);
        for (int i = 1; i < hosts.length; i++) {
            String name = hosts[i].name();
            platform.add(hosts[i]).link("to-" + name, 1, 0).route(hosts[0].name(), name, "to-" + name);
        }
        return platform.build().withSettings(Map.of("network/model", "CM02", "network/crosstraffic", "0"));
    }
}

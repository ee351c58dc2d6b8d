package io.sluice.runtime;

import io.sluice.core.Simulation;
import io.sluice.runtime.adaptation.Adaptation;
import io.sluice.runtime.distribution.DataMapping;
import io.sluice.runtime.distribution.Distribution;
import io.sluice.runtime.eviction.EvictionPolicy;
import io.sluice.runtime.extension.Extensions;
import io.sluice.runtime.extension.Parameters;
import io.sluice.runtime.internal.cluster.ClusterSettings;
import io.sluice.runtime.internal.cluster.Distributor;
import io.sluice.runtime.internal.engine.MainThread;
import io.sluice.runtime.internal.engine.NodeProgram;
import io.sluice.runtime.internal.engine.NodeRuntime;
import io.sluice.runtime.internal.engine.Nodes;
import io.sluice.runtime.internal.engine.RunSettings;
import io.sluice.runtime.machine.Cluster;
import io.sluice.runtime.machine.Machine;
import io.sluice.runtime.observe.RunListener;
import io.sluice.runtime.observe.TaskAnalysis;
import io.sluice.runtime.scheduler.SchedulingPolicy;
import io.sluice.runtime.task.Workload;
import io.sluice.runtime.timing.TimingModel;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Predicts one execution of a workload on a machine, as in
 * {@code Run.of(machine, workload).scheduler("dmdas").execute()}. Each setter changes and returns this object.
 */
public final class Run {
    private final Machine machine;
    private final @Nullable Cluster cluster;
    private final Workload workload;
    private final List<RunListener> listeners = new ArrayList<>();
    private final List<Function<Machine, TaskAnalysis<?>>> analyses = new ArrayList<>();
    private RuntimeProfile profile = RuntimeProfile.named("starpu");
    private @Nullable String schedulerChoice;
    private @Nullable SchedulingPolicy policy;
    private String timingChoice = "mean";
    private @Nullable TimingModel timing;
    private @Nullable String evictionChoice;
    private @Nullable EvictionPolicy eviction;
    private String distributionChoice = "block-cyclic";
    private @Nullable DataMapping mapping;
    private int concurrentSends = 10;
    private boolean reloadsInputs = true;
    private long seed;
    private Adaptation adaptation = Adaptation.none();
    private ClassLoader plugins = Run.class.getClassLoader();
    private @Nullable Consumer<String> warningConsumer;

    private Run(Machine machine, @Nullable Cluster cluster, Workload workload) {
        this.cluster = cluster;
        this.machine = machine;
        this.workload = workload;
    }

    public static Run of(Machine machine, Workload workload) {
        if (machine.isCluster()) {
            throw new IllegalArgumentException("run the Cluster itself, not its whole()");
        }
        return new Run(machine, null, workload);
    }

    /** On a cluster, each node has a scheduler of its own, and listeners and analyses see {@link Cluster#whole}. */
    public static Run of(Cluster cluster, Workload workload) {
        return new Run(cluster.whole(), cluster, workload);
    }

    /** On a cluster, how data is spread: by name, with any parameters. The default is {@code block-cyclic}. */
    public Run distribution(String choice) {
        distributionChoice = choice;
        mapping = null;
        return this;
    }

    /** On a cluster, where each piece of data lives. */
    public Run distribution(DataMapping own) {
        mapping = own;
        return this;
    }

    /** On a cluster, how many messages a node sends at once; its others wait, by priority. The default is 10. */
    public Run concurrentSends(int count) {
        if (count < 1) {
            throw new IllegalArgumentException("a node must be able to send, so not " + count + " messages at once");
        }
        concurrentSends = count;
        return this;
    }

    /** Whether the first content of data can be read again after a failure, as by default. */
    public Run reloadInputs(boolean possible) {
        reloadsInputs = possible;
        return this;
    }

    /**
     * Whose habits to follow: {@code starpu}, which is the default, {@code quark} or {@code ompss}, with any parameters.
     *
     * @see RuntimeProfile
     */
    public Run runtime(String choice) {
        profile = RuntimeProfile.named(choice);
        return this;
    }

    /** By name, with any parameters. The default is the scheduler's own, which for most is {@code lru}. */
    public Run eviction(String choice) {
        evictionChoice = choice;
        eviction = null;
        return this;
    }

    public Run eviction(EvictionPolicy own) {
        evictionChoice = own.name();
        eviction = own;
        return this;
    }

    /** By name, with any parameters: {@code dmda[beta=2]}. The default is the runtime's own: {@code dmda} for StarPU. */
    public Run scheduler(String choice) {
        schedulerChoice = choice;
        policy = null;
        return this;
    }

    public Run scheduler(SchedulingPolicy own) {
        schedulerChoice = own.name();
        policy = own;
        return this;
    }

    /** By name, with any parameters. The default is {@code mean}. */
    public Run timing(String choice) {
        timingChoice = choice;
        timing = null;
        return this;
    }

    public Run timing(TimingModel own) {
        timingChoice = own.name();
        timing = own;
        return this;
    }

    /** What the scheduler knows of changing resources, and what it costs. The default is {@link Adaptation#none}. */
    public Run adaptation(Adaptation settings) {
        adaptation = settings;
        return this;
    }

    /** The default is 0. */
    public Run seed(long value) {
        seed = value;
        return this;
    }

    /** Where names are looked up. It must have Sluice's own class loader as an ancestor. */
    public Run plugins(ClassLoader loader) {
        plugins = loader;
        return this;
    }

    /** Adds a listener. */
    public Run listener(RunListener listener) {
        listeners.add(listener);
        return this;
    }

    /** Adds an analysis, made afresh for each execution. {@link RunResult#analysis} gives its answer. */
    public Run analysis(Function<Machine, TaskAnalysis<?>> factory) {
        analyses.add(factory);
        return this;
    }

    /** Receives each distinct warning when it arises, which for declared kernels is before the first task. */
    public Run onWarning(Consumer<String> consumer) {
        warningConsumer = consumer;
        return this;
    }

    /**
     * Simulates on the calling thread. Each call starts afresh and gives the same result.
     *
     * @throws io.sluice.core.io.InputException if a name or parameter is unknown, or a timing is missing
     * @throws io.sluice.core.SimulationException if the run cannot finish
     */
    public RunResult execute() {
        Warnings warnings = new Warnings(warningConsumer);
        RunListener listener = Broadcast.to(listeners);
        Simulation simulation = new Simulation(seed);
        Workload tasks = profile.adapt(workload);
        if (cluster != null) {
            return executeOn(cluster, simulation, settings(tasks, listener, warnings), warnings);
        }
        NodeRuntime runtime = new NodeRuntime(simulation, machine, settings(tasks, listener, warnings));
        workload.warnings().forEach(warnings);
        runtime.checkTimings(workload);
        warnOfRange(warnings);
        for (Function<Machine, TaskAnalysis<?>> factory : analyses) {
            runtime.addAnalysis(factory.apply(machine));
        }
        if (listener != null) {
            listener.runStarted(machine);
            runtime.announceAbsentWorkers();
        }
        MainThread mainThread = new MainThread(runtime, profile.insertion());
        mainThread.run(tasks);
        if (listener != null) {
            listener.runFinished(simulation.now());
        }
        return new RunResult(
                machine, runtime, simulation.now(), mainThread.setupSeconds(), List.copyOf(warnings.distinct));
    }

    private RunResult executeOn(Cluster hardware, Simulation simulation, RunSettings settings, Warnings warnings) {
        int count = hardware.nodeCount();
        ClusterSettings spread =
                new ClusterSettings(mapping != null ? mapping : findMapping(count), concurrentSends, reloadsInputs);
        Workload tasks = workload instanceof NodeProgram ? workload : settings.workload();
        Nodes nodes = new Nodes(simulation, hardware, settings, profile.insertion(), spread.shares(tasks, count));
        workload.warnings().forEach(warnings);
        nodes.checkTimings(workload);
        warnOfRange(warnings);
        analyses.forEach(factory -> nodes.addAnalysis(factory.apply(machine)));
        RunListener listener = settings.listener();
        if (listener != null) {
            listener.runStarted(machine);
        }
        double setupSeconds = 0;
        if (tasks instanceof NodeProgram program) {
            program.drive(nodes, profile::adapt);
        } else {
            Distributor distributor = new Distributor(nodes, spread);
            distributor.run(tasks);
            setupSeconds = distributor.setupSeconds();
        }
        if (listener != null) {
            listener.runFinished(simulation.now());
        }
        return new RunResult(machine, nodes.finish(), simulation.now(), setupSeconds, List.copyOf(warnings.distinct));
    }

    private DataMapping findMapping(int nodeCount) {
        Parameters parameters = Parameters.parse(distributionChoice);
        DataMapping found = Extensions.find(Distribution.class, "distribution", parameters.name(), plugins)
                .start(nodeCount, parameters);
        parameters.rejectUnknown();
        return found;
    }

    private void warnOfRange(Warnings warnings) {
        if (machine.calibratedRange().isPresent() && workload.taskCount().isPresent()) {
            machine.calibratedRange()
                    .get()
                    .warning(workload.taskCount().getAsLong() / machine.nodeCount())
                    .ifPresent(warnings);
        }
    }

    private RunSettings settings(Workload tasks, @Nullable RunListener listener, Warnings warnings) {
        String scheduling = schedulerChoice != null ? schedulerChoice : profile.defaultScheduler();
        String schedulerName = Parameters.parse(scheduling).name();
        SchedulingPolicy scheduler =
                policy != null ? policy : Extensions.find(SchedulingPolicy.class, "scheduler", schedulerName, plugins);
        String evicting = evictionChoice != null ? evictionChoice : scheduler.defaultEviction();
        String timingName = Parameters.parse(timingChoice).name();
        return new RunSettings(
                scheduler,
                scheduling,
                timing != null ? timing : Extensions.find(TimingModel.class, "timing model", timingName, plugins),
                timingChoice,
                eviction != null ? eviction : findEviction(evicting),
                evicting,
                tasks,
                listener,
                warnings,
                adaptation,
                reloadsInputs);
    }

    private @Nullable EvictionPolicy findEviction(String choice) {
        Parameters parameters = Parameters.parse(choice);
        if (parameters.name().equalsIgnoreCase("lru")) {
            parameters.rejectUnknown();
            return null;
        }
        return Extensions.find(EvictionPolicy.class, "eviction policy", parameters.name(), plugins);
    }

    private static final class Warnings implements Consumer<String> {
        private final Set<String> distinct = new LinkedHashSet<>();
        private final @Nullable Consumer<String> consumer;

        Warnings(@Nullable Consumer<String> consumer) {
            this.consumer = consumer;
        }

        @Override
        public void accept(String warning) {
            if (distinct.add(warning) && consumer != null) {
                consumer.accept(warning);
            }
        }
    }
}

package io.sluice.runtime.internal.engine;

import io.sluice.core.Simulation;
import io.sluice.core.SimulationException;
import io.sluice.network.flow.Link;
import io.sluice.network.flow.Network;
import io.sluice.runtime.eviction.EvictionPolicy;
import io.sluice.runtime.extension.Parameters;
import io.sluice.runtime.internal.memory.MemorySystem;
import io.sluice.runtime.internal.memory.TrafficCounter;
import io.sluice.runtime.machine.Machine;
import io.sluice.runtime.machine.Memory;
import io.sluice.runtime.machine.Worker;
import io.sluice.runtime.observe.RunListener;
import io.sluice.runtime.observe.TaskAnalysis;
import io.sluice.runtime.scheduler.AdaptiveScheduler;
import io.sluice.runtime.scheduler.Scheduler;
import io.sluice.runtime.task.Data;
import io.sluice.runtime.task.DataSpec;
import io.sluice.runtime.task.Task;
import io.sluice.runtime.task.TaskSpec;
import io.sluice.runtime.task.Workload;
import io.sluice.runtime.timing.KernelTimer;
import io.sluice.runtime.timing.TimingContext;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The runtime of one machine: the life of a task from submission to its end. Its methods take no virtual time; the
 * threads that call them, {@link MainThread} and each {@link Driver}, make the pauses.
 */
public final class NodeRuntime implements MemorySystem.EvictionWatcher, Totals {
    final Simulation simulation;
    final Machine machine;
    final MemorySystem memories;
    final KernelTimer timer;
    final Dependencies dependencies = new Dependencies();
    final Driver[] drivers;
    final List<Handle> handles = new ArrayList<>();
    final String schedulerName;
    final Consumer<String> warnings;

    /** Figures that the workload adds to the result. */
    final Map<String, Double> reported = new TreeMap<>();

    /** Pushed and not yet popped, in no order. */
    final List<TaskJob> withScheduler = new ArrayList<>();

    /** What the cores that have just started will cost the next worker that pushes a task. */
    double stallSeconds;

    /** Tasks and hints. */
    int unfinishedJobs;

    @Nullable
    Worker pushingWorker;

    /** The worker whose thread is running the application, and so pops nothing. */
    @Nullable
    Driver inserting;

    /** Kept only for an eviction policy that may ask. */
    final @Nullable Plans plans;

    /** Null on a steady machine under an ordinary scheduler. */
    final @Nullable Changes changes;

    final @Nullable RunListener listener;

    /** Tasks that took an id but are not counted when they end: repeats, and those replaced by their parts. */
    int uncountedTasks;

    private final TaskFactory tasks;
    private final Network network;
    private final Scheduler scheduler;
    private final TimingCheck timingCheck;
    private final Tally tally = new Tally();

    private final Analyses analyses = new Analyses();
    final boolean usesPriorities;
    final boolean isAdaptive;
    private int submittedTasks;
    private boolean evicting;

    private record TimerSetting(Machine machine, Simulation simulation, Parameters parameters)
            implements TimingContext {}

    public NodeRuntime(Simulation simulation, Machine machine, RunSettings settings) {
        this.simulation = simulation;
        this.machine = machine;
        listener = settings.listener();
        warnings = settings.warnings();
        schedulerName = settings.policy().name();
        network = new Network(simulation, machine.platform());
        Wakeups wakeups = new Wakeups(machine.memories().size());
        memories = new MemorySystem(simulation, machine, network, wakeups, listener);
        drivers = new Driver[machine.workers().size()];

        Parameters timingParameters = Parameters.parse(settings.timingChoice());
        timer = settings.timing().start(new TimerSetting(machine, simulation, timingParameters));
        timingParameters.rejectUnknown();
        timingCheck = new TimingCheck(machine, timer, settings.warnings());
        tasks = new TaskFactory(machine, timer, memories, timingCheck);

        EvictionPolicy eviction = settings.eviction();
        plans = eviction == null ? null : EvictionView.install(this, eviction, settings.evictionChoice());
        memories.watchEvictions(this);

        Parameters schedulerParameters = Parameters.parse(settings.schedulerChoice());
        SchedulerView view = new SchedulerView(this, schedulerParameters, settings.workload());
        Scheduler policy = settings.policy().start(view);
        schedulerParameters.rejectUnknown();
        isAdaptive = policy instanceof AdaptiveScheduler;
        changes = isAdaptive || !HostHabits.areSteady(machine, settings.adaptation())
                ? new Changes(this, settings, policy, () -> settings.policy().start(view))
                : null;
        scheduler = changes == null ? policy : changes;
        usesPriorities = scheduler.usesPriorities();

        for (Worker worker : machine.workers()) {
            drivers[worker.id()] = worker.memory().isGpu() ? new GpuDriver(this, worker) : new CpuDriver(this, worker);
            wakeups.add(drivers[worker.id()], scheduler.assignsAtPush());
        }
        for (Memory memory : machine.memories()) {
            if (memory.id() > 0 && !memory.isGpu()) {
                wakeups.add(memory, new HostMover(simulation, memories.newProgress(memory)));
            }
        }
        if (changes != null) {
            changes.start();
        }
    }

    /** Fails with every call that no worker can run, and warns about doubtful timings. */
    public void checkTimings(Workload workload) {
        timingCheck.checkAll(workload);
    }

    /** Tells the listener, which has just heard of the run's start, of the workers that will join later. */
    public void announceAbsentWorkers() {
        for (Driver driver : drivers) {
            if (driver.down && listener != null) {
                listener.workerDown(driver.worker, simulation.now());
            }
        }
    }

    public void addAnalysis(TaskAnalysis<?> analysis) {
        analyses.add(analysis);
    }

    @Override
    public List<Object> finishAnalyses() {
        return hasSplits() ? List.of() : analyses.finish();
    }

    @Override
    public Tally tally() {
        return tally;
    }

    public MemorySystem memories() {
        return memories;
    }

    public Network network() {
        return network;
    }

    @Override
    public TrafficCounter traffic() {
        return memories.traffic();
    }

    @Override
    public long evictions() {
        return memories.evictions();
    }

    @Override
    public Map<String, Link> usedLinks() {
        Map<String, Link> links = new LinkedHashMap<>();
        for (Link link : network.usedLinks()) {
            links.put(link.name(), link);
        }
        return links;
    }

    @Override
    public Map<String, Double> statistics() {
        Map<String, Double> statistics = new TreeMap<>(timer.statistics());
        statistics.putAll(reported);
        if (changes != null) {
            changes.addStatistics(statistics);
        }
        return statistics;
    }

    @Override
    public long tasksRunBy(Worker worker) {
        return drivers[worker.id()].tasksRun;
    }

    @Override
    public double busySecondsOf(Worker worker) {
        return drivers[worker.id()].busySeconds;
    }

    @Override
    public void evicted(Data data, Memory memory) {
        evicting = true;
        scheduler.evicted(data, memory);
        evicting = false;
    }

    /** Once a task is split, the analyses describe a graph that did not run. */
    boolean hasSplits() {
        return changes != null && changes.partitions.splits() > 0;
    }

    /** While true, the memories are in the middle of a change and take no request. */
    boolean isEvicting() {
        return evicting;
    }

    long unfinishedTasks() {
        return submittedTasks - uncountedTasks - tally.tasks();
    }

    void tellSchedulerOfStall() {
        scheduler.stalled();
    }

    Handle register(DataSpec spec) {
        Handle handle = new Handle(handles.size(), spec, memories);
        handles.add(handle);
        return handle;
    }

    TaskJob create(TaskSpec spec) {
        TaskJob task = createUnanalysed(spec);
        analyses.submitted(task, spec.predecessors());
        return task;
    }

    /** Makes a task that the runtime adds by itself. */
    TaskJob createAside(TaskSpec spec) {
        unfinishedJobs++;
        return createUnanalysed(spec);
    }

    /** Gives up a task that the runtime added, and that no worker has. */
    void discard(TaskJob task) {
        task.finished = true;
        unfinishedJobs--;
        if (isWithScheduler(task)) {
            leaveScheduler(task);
        }
    }

    private TaskJob createUnanalysed(TaskSpec spec) {
        TaskJob task = tasks.create(submittedTasks++, spec, usesPriorities ? spec.priority() : 0);
        if (changes != null) {
            changes.partitions.created(task, spec);
        }
        if (listener != null) {
            listener.taskSubmitted(task, simulation.now());
            for (Task predecessor : spec.predecessors()) {
                listener.dependencyAdded(predecessor, task);
            }
        }
        return task;
    }

    Hint createHint(Data data) {
        if (listener != null) {
            listener.hintSubmitted(data, simulation.now());
        }
        return new Hint(tasks.handle(data));
    }

    void applicationResumed() {
        if (listener != null) {
            listener.applicationResumed(simulation.now());
        }
    }

    /** Hands over a ready job. Jobs that become ready through it at once go on the caller's stack. */
    void dispatch(Job job, @Nullable Worker pusher, ArrayDeque<Job> ready) {
        if (job instanceof TaskJob task) {
            if (task.finished) {
                return; // A repeat that a later failure has replaced.
            }
            announceReady(task);
            pushingWorker = pusher;
            scheduler.push(task);
            pushingWorker = null;
        } else if (job instanceof Exchange exchange) {
            exchange.begin();
        } else {
            if (changes == null || !changes.isLost(job.data(0))) {
                memories.markUnwanted(job.data(0));
            }
            dependencies.finish(job, ready);
            unfinishedJobs--;
        }
    }

    void announceReady(TaskJob task) {
        if (listener != null) {
            listener.taskReady(task, simulation.now());
        }
        joinScheduler(task);
    }

    /** Undoes the pop of a task. */
    void takeBack(TaskJob task, Worker worker) {
        memories.release(task, worker.memory());
        task.driver = null;
        joinScheduler(task);
    }

    void joinScheduler(TaskJob task) {
        task.scheduledIndex = withScheduler.size();
        withScheduler.add(task);
    }

    boolean isWithScheduler(TaskJob task) {
        return task.scheduledIndex < withScheduler.size() && withScheduler.get(task.scheduledIndex) == task;
    }

    @Nullable
    TaskJob pop(Driver driver) {
        Task popped = driver == inserting ? null : scheduler.pop(driver.worker);
        if (popped == null) {
            return null;
        }
        TaskJob task = requireWaiting(popped, driver.worker);
        leaveScheduler(task);
        task.driver = driver;
        return task;
    }

    TaskJob requireWaiting(Task popped, Worker worker) {
        if (!(popped instanceof TaskJob task)) {
            throw new SimulationException("scheduler " + schedulerName + " gave out " + popped
                    + ", which is not an object that was pushed to it");
        }
        if (!isWithScheduler(task) || !task.site.runsOn(worker.id())) {
            throw new SimulationException("scheduler " + schedulerName + " gave " + task + " to " + worker.name()
                    + (isWithScheduler(task) ? ", which cannot run it" : ", though it was not waiting to be popped"));
        }
        return task;
    }

    void leaveScheduler(TaskJob task) {
        TaskJob last = withScheduler.remove(withScheduler.size() - 1);
        if (last != task) {
            last.scheduledIndex = task.scheduledIndex;
            withScheduler.set(task.scheduledIndex, last);
        }
        if (plans != null) {
            plans.remove(task);
        }
    }

    void started(TaskJob task, Worker worker) {
        memories.changeBusyCores(worker.memory().isGpu() ? 0 : 1);
        scheduler.started(task, worker);
        if (listener != null) {
            listener.taskStarted(task, worker, simulation.now());
        }
    }

    void finished(TaskJob task, Worker worker, double startDate, ArrayDeque<Job> ready) {
        task.finished = true;
        task.driver = null;
        memories.release(task, worker.memory());
        memories.changeBusyCores(worker.memory().isGpu() ? 0 : -1);
        scheduler.finished(task, worker);
        tally.add(task, worker.id(), startDate, simulation.now(), changes != null && changes.isRepeat(task));
        if (listener != null) {
            listener.taskFinished(task, worker, startDate, simulation.now());
        }
        if (changes == null) {
            dependencies.finish(task, ready);
        } else {
            changes.release(task, ready);
        }
        unfinishedJobs--;
    }
}

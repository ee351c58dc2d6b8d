package io.sluice.validation.internal.report;

import io.sluice.runtime.machine.Machine;
import io.sluice.runtime.machine.Memory;
import io.sluice.runtime.machine.Worker;
import io.sluice.runtime.observe.Transfer;
import io.sluice.runtime.task.AccessMode;
import io.sluice.runtime.task.Data;
import io.sluice.runtime.task.Task;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Keeps a whole run, and works out from the tasks' operands what each task and copy waited for. */
public final class RunLog extends DowntimeListener {
    private final Consumer<FinishedRun> whenFinished;
    private final Map<Task, TaskRun> submitted = new IdentityHashMap<>();
    private final Map<Task, List<Task>> predecessors = new IdentityHashMap<>();
    private final Map<Worker, TaskRun> lastOnWorker = new IdentityHashMap<>();
    private final Map<Memory, Activity> lastAtMemory = new IdentityHashMap<>();
    private final Map<Memory, Map<Data, CopyRun>> lastArrivals = new IdentityHashMap<>();
    private final Map<Transfer, CopyRun> underWay = new IdentityHashMap<>();
    private final List<NodeLog> nodes = new ArrayList<>();
    private final BitSet shortOfRoom = new BitSet();
    private double lastOutageChange;
    private @Nullable TaskRun awaited;
    private @Nullable FinishedRun current;
    private @Nullable FinishedRun finished;

    public RunLog() {
        this(run -> {});
    }

    public RunLog(Consumer<FinishedRun> whenFinished) {
        this.whenFinished = whenFinished;
    }

    public FinishedRun finishedRun() {
        if (finished == null) {
            throw new IllegalStateException("the run has not finished");
        }
        return finished;
    }

    @Override
    public void runStarted(Machine machine) {
        current = new FinishedRun(machine);
        awaited = null;
        lastOutageChange = 0;
        shortOfRoom.clear();
        finished = null;
        forgetLinks();
    }

    @Override
    public void taskSubmitted(Task task, double date) {
        submitted.put(task, new TaskRun(task, date, node(task.node()).awaitedOr(awaited, current().lastResumeSeconds)));
    }

    @Override
    public void dependencyAdded(Task predecessor, Task task) {
        predecessors.computeIfAbsent(task, key -> new ArrayList<>()).add(predecessor);
    }

    @Override
    public void taskWithdrawn(Task task, double date) {
        runOf(task).setBack = true;
        runOf(task).withdrawn = date;
        current().readyTasks.add(date, -1);
    }

    @Override
    public void taskRepeated(Task original, Task repeat) {
        runOf(repeat).setBack = true;
    }

    @Override
    public void applicationResumed(double date) {
        List<TaskRun> tasks = current().tasks;
        current().lastResumeSeconds = date;
        awaited = tasks.isEmpty() ? null : tasks.get(tasks.size() - 1);
    }

    @Override
    public void taskReady(Task task, double date) {
        TaskRun run = runOf(task);
        run.ready = date;
        NodeLog node = node(task.node());
        // A task that has ended and conflicts with this one must have come before it.
        for (int operand = 0; operand < task.operandCount(); operand++) {
            if (task.mode(operand) != AccessMode.SCRATCH) {
                run.dependedOn(
                        (task.mode(operand).writes() ? node.lastUsers : node.lastWriters).get(task.data(operand)));
                run.heldBy(
                        (task.mode(operand).writes() ? node.lastMessages : node.lastReceived).get(task.data(operand)));
            }
            if (task.mode(operand).reads()) {
                node.lastReadyReaders.put(task.data(operand), run);
            }
        }
        for (Task predecessor : predecessors.getOrDefault(task, List.of())) {
            run.dependedOn(submitted.get(predecessor));
        }
        current().readyTasks.add(date, 1);
    }

    @Override
    public void taskStarted(Task task, Worker worker, double date) {
        current().readyTasks.add(date, -1);
        TaskRun run = runOf(task);
        NodeLog node = node(worker.node());
        for (int operand = 0; operand < task.operandCount(); operand++) {
            AccessMode mode = task.mode(operand);
            // A writer waits for every copy of its data, and an operand that is not copied in still needs room.
            run.waitedFor((mode.writes() ? node.lastCopies : arrivalsAt(worker.memory())).get(task.data(operand)));
            run.waitedFor(mode.reads() ? null : lastObstacleToFreeing(worker.memory()));
        }
    }

    /** The stretch is kept like a task of its own, on which the rest depends. */
    @Override
    public void taskInterrupted(Task task, Worker worker, double startDate, double date) {
        TaskRun stretch = runOf(task);
        place(stretch, worker, startDate, date);
        TaskRun rest = new TaskRun(task, stretch.submit, stretch.awaited);
        rest.ready = date;
        rest.dependedOn(stretch);
        submitted.put(task, rest);
        current().readyTasks.add(date, 1);
    }

    @Override
    public void taskFinished(Task task, Worker worker, double startDate, double endDate) {
        TaskRun run = runOf(task);
        NodeLog node = node(worker.node());
        place(run, worker, startDate, endDate);
        for (int operand = 0; operand < task.operandCount(); operand++) {
            if (task.mode(operand) != AccessMode.SCRATCH) {
                node.lastUsers.put(task.data(operand), run);
            }
            if (task.mode(operand).writes()) {
                node.lastWriters.put(task.data(operand), run);
            }
        }
    }

    @Override
    public void transferStarted(Transfer transfer) {
        boolean isMessage = transfer.source().node() != transfer.destination().node();
        // Of a cluster's links, the report draws those of the network.
        if (isMessage || !current().machine.isCluster()) {
            current().links.add(transfer);
        }
        NodeLog node = node(transfer.source().node());
        if (isMessage) {
            CopyRun message =
                    node.startMessage(transfer, node(transfer.destination().node()));
            message.lastOutageChange = lastOutageChange;
            underWay.put(transfer, message);
            return;
        }
        CopyRun copy = new CopyRun(transfer, node.lastReadyReaders.get(transfer.data()));
        // It needs the value at its source, then room, a channel and a driver, which ends of tasks and copies free.
        copy.followed(node.lastWriters.get(copy.data));
        copy.followed(node.lastCopies.get(copy.data));
        copy.followed(lastAtMemory.get(copy.destination));
        if (copy.source.isGpu()) {
            copy.followed(lastAtMemory.get(copy.source));
            copy.followed(lastObstacleToFreeing(copy.source));
        }
        copy.followed(lastObstacleToFreeing(copy.destination));
        underWay.put(transfer, copy);
    }

    @Override
    public void transferFinished(Transfer transfer, double date) {
        CopyRun copy = Objects.requireNonNull(underWay.remove(transfer));
        copy.end = date;
        copy.order = current().copies.size();
        current().copies.add(copy);
        NodeLog node = node(copy.source.node());
        if (copy.isMessage()) {
            current().lastRankMessage = copy.isBetweenRanks() ? copy : current().lastRankMessage;
            node.endMessage(copy, node(copy.destination.node()));
            return;
        }
        node.lastCopy = copy;
        node.lastCopies.put(copy.data, copy);
        arrivalsAt(copy.destination).put(copy.data, copy);
        lastAtMemory.put(copy.destination, copy);
        if (copy.source.isGpu()) {
            lastAtMemory.put(copy.source, copy);
        }
    }

    @Override
    public void memoryUsed(Memory memory, long bytes, double date) {
        current()
                .bytesByMemoryId
                .computeIfAbsent(memory.id(), id -> new Level())
                .set(date, bytes);
    }

    @Override
    public void evicted(Data data, Memory memory, double date) {
        shortOfRoom.set(memory.id());
    }

    @Override
    public void workerDown(Worker worker, double date) {
        lastOutageChange = date;
        super.workerDown(worker, date);
    }

    @Override
    public void workerUp(Worker worker, double date) {
        lastOutageChange = date;
        super.workerUp(worker, date);
    }

    @Override
    protected void downtimeEnded(Span span) {
        current().downtimes.add(span);
    }

    @Override
    public void runFinished(double makespanSeconds) {
        super.runFinished(makespanSeconds);
        forgetLinks();
        finished = current();
        finished.makespanSeconds = makespanSeconds;
        whenFinished.accept(finished);
    }

    private void place(TaskRun run, Worker worker, double startDate, double endDate) {
        run.ranOn(worker);
        run.start = startDate;
        run.end = endDate;
        run.order = current().tasks.size();
        run.previous = lastOnWorker.put(worker, run);
        lastAtMemory.put(worker.memory(), run);
        node(worker.node()).lastTask = run;
        current().tasks.add(run);
    }

    private FinishedRun current() {
        return Objects.requireNonNull(current);
    }

    /** Freeing a large buffer waits for every copy under way, wherever it goes. */
    private @Nullable CopyRun lastObstacleToFreeing(Memory memory) {
        return shortOfRoom.get(memory.id()) ? node(memory.node()).lastCopy : null;
    }

    private NodeLog node(int index) {
        while (nodes.size() <= index) {
            nodes.add(new NodeLog());
        }
        return nodes.get(index);
    }

    private Map<Data, CopyRun> arrivalsAt(Memory memory) {
        return lastArrivals.computeIfAbsent(memory, key -> new IdentityHashMap<>());
    }

    private TaskRun runOf(Task task) {
        return Objects.requireNonNull(submitted.get(task));
    }

    private void forgetLinks() {
        List.of(submitted, predecessors, lastOnWorker, lastAtMemory, lastArrivals, underWay)
                .forEach(Map::clear);
        nodes.clear();
    }
}

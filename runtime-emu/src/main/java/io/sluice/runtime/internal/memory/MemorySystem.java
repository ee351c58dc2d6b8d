package io.sluice.runtime.internal.memory;

import io.sluice.core.Simulation;
import io.sluice.network.flow.Network;
import io.sluice.runtime.eviction.Evictor;
import io.sluice.runtime.machine.Machine;
import io.sluice.runtime.machine.Memory;
import io.sluice.runtime.observe.Direction;
import io.sluice.runtime.observe.RunListener;
import io.sluice.runtime.scheduler.TaskQueue;
import io.sluice.runtime.task.AccessMode;
import io.sluice.runtime.task.Data;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The memories of one machine, as its workers and its scheduler use them. */
public final class MemorySystem {
    /** The threads that move data, which sleep until told. */
    public interface Drivers {
        /** The memory's driver has a request to try or a transfer to complete. */
        void requestsChanged(Memory memory);

        /** A request towards the memory has completed. */
        void dataArrived(Memory memory);
    }

    /** Hears of each buffer that a GPU gives up. */
    public interface EvictionWatcher {
        void evicted(Data data, Memory memory);
    }

    private final MemoryNode[] nodes;
    private final Sources sources;
    private final Coherence coherence;
    private final Bus bus;
    private final DriverTime time;
    private final TrafficCounter traffic = new TrafficCounter();
    private long[] fetchOrder = new long[4];

    public MemorySystem(
            Simulation simulation, Machine machine, Network network, Drivers drivers, @Nullable RunListener listener) {
        time = new DriverTime(simulation, machine.costs());
        nodes = new MemoryNode[machine.memories().size()];
        for (Memory memory : machine.memories()) {
            GpuBuffers buffers = memory.isGpu() ? new GpuBuffers(memory, time, simulation, listener) : null;
            nodes[memory.id()] = new MemoryNode(memory, buffers);
        }
        sources = new Sources(machine, nodes);
        coherence = new Coherence(sources, drivers);
        bus = new Bus(simulation, machine, network, traffic, drivers, listener);
    }

    /** For the one driver of a memory other than RAM. */
    public Progress newProgress(Memory memory) {
        return new Progress(nodes[memory.id()], coherence, bus, time);
    }

    public Outages newOutages() {
        return new Outages(nodes, sources, coherence, bus);
    }

    public <E> TaskQueue<E> newReadyFirstQueue(Memory memory) {
        return new ReadyFirstQueue<>(nodes[memory.id()]);
    }

    public void watchEvictions(EvictionWatcher watcher) {
        for (MemoryNode node : nodes) {
            if (node.buffers != null) {
                node.buffers.watcher = watcher;
            }
        }
    }

    /** Replaces least recently used on one GPU, before it has any buffer. */
    public void orderEvictions(Memory gpu, Evictor evictor) {
        Objects.requireNonNull(nodes[gpu.id()].buffers).candidates.policy = new PolicyOrder(evictor);
    }

    /** Has the GPU's evictor asked about the data again before the next eviction. */
    public void reconsider(ManagedData data, Memory gpu) {
        MemoryNode node = nodes[gpu.id()];
        Copy copy = data.findCopy(node);
        if (copy != null && copy.allocated && node.buffers != null) {
            node.buffers.candidates.willMove(copy);
        }
    }

    /** Brings the current value in the background, for no task in particular. */
    public void prefetch(ManagedData data, Memory memory) {
        coherence.prefetch(data.copy(nodes[memory.id()]));
    }

    public boolean holds(Memory memory, ManagedData data) {
        return data.isValidIn(nodes[memory.id()]);
    }

    public double expectedTransferSeconds(DataUser task, Memory memory) {
        MemoryNode node = nodes[memory.id()];
        double seconds = 0;
        for (int operand = 0; operand < task.operandCount(); operand++) {
            if (task.mode(operand).reads()) {
                seconds += sources.expectedSeconds(task.data(operand), node);
            }
        }
        return seconds;
    }

    public void prefetch(DataUser task, Memory memory) {
        if (task.prefetched) {
            return;
        }
        task.prefetched = true;
        MemoryNode node = nodes[memory.id()];
        for (int operand = 0; operand < task.operandCount(); operand++) {
            if (task.mode(operand) != AccessMode.SCRATCH && !isSettled(task.data(operand), node)) {
                coherence.prefetch(task, operand, task.data(operand).copy(node));
            }
        }
    }

    /** Asks for a popped task's operands, and holds their buffers until {@link #release}. */
    public void fetch(DataUser task, Memory memory) {
        int count = task.operandCount();
        MemoryNode node = nodes[memory.id()];
        sortOperands(task);
        // One extra, so that an operand arriving at once does not announce the whole task.
        task.missingInputs = 1;
        for (int i = 0; i < count; i++) {
            int operand = (int) (fetchOrder[i] & 0xFFFFFF);
            ManagedData data = task.data(operand);
            if (node.buffers != null) {
                data.copy(node).hold();
            }
            if (isSettled(data, node)) {
                data.beingWritten |= task.mode(operand).writes();
            } else {
                coherence.fetch(task, operand, data.copy(node));
            }
        }
        task.missingInputs--;
        task.prefetches = null;
    }

    /** The task has all its operands, so it no longer needs what its prefetch reserved. */
    public void consumeReservations(DataUser task, Memory memory) {
        if (!task.prefetched || !memory.isGpu()) {
            return;
        }
        for (int operand = 0; operand < task.operandCount(); operand++) {
            if (task.mode(operand).reads()) {
                task.data(operand).copy(nodes[memory.id()]).unreserve();
            }
        }
    }

    public void release(DataUser task, Memory memory) {
        for (int operand = 0; operand < task.operandCount(); operand++) {
            ManagedData data = task.data(operand);
            if (memory.isGpu()) {
                data.copy(nodes[memory.id()]).release();
            }
            data.beingWritten &= !task.mode(operand).writes();
        }
    }

    /** Makes the data's GPU buffers early victims, and sends its value home in the background. */
    public void markUnwanted(ManagedData data) {
        if (data.otherCopies == 0) {
            return;
        }
        boolean onGpu = false;
        for (Copy copy = data.home(); copy != null; copy = copy.nextCopy) {
            if (copy.allocated && copy.node.buffers != null) {
                copy.node.buffers.markUnwanted(copy);
                onGpu = true;
            }
        }
        if (onGpu) {
            coherence.writeBackWhenIdle(data);
        }
    }

    /**
     * First half of breaking a stall, in which full GPUs hold buffers for each other's requests: forgets every request.
     * Nothing may be in flight. Each waiting task must then be {@linkplain #fetchThroughRam fetched again}.
     */
    public void dropRequests(List<? extends ManagedData> allData) {
        for (ManagedData data : allData) {
            for (Request request = data.oldestRequest; request != null; request = data.oldestRequest) {
                coherence.drop(request);
            }
        }
    }

    /** Second half: afterwards no GPU holds anything for another. */
    public void fetchThroughRam(DataUser task, Memory memory) {
        release(task, memory);
        coherence.avoidsPeerCopies = true;
        fetch(task, memory);
        coherence.avoidsPeerCopies = false;
    }

    /** For a stall that outlasts dropping the requests: chunks waste the room that a task needs. */
    public void stopCuttingChunks() {
        for (MemoryNode node : nodes) {
            if (node.buffers != null) {
                node.buffers.stopCuttingChunks();
            }
        }
    }

    /** Counts the copies that return to RAM what only GPUs hold. They follow the makespan, so they are not run. */
    public void countReturnToRam(List<? extends ManagedData> allData) {
        for (ManagedData data : allData) {
            if (!data.isValidIn(ram())
                    && data.home().loader == null
                    && sources.choose(data, ram()).memory.isGpu()) {
                traffic.add(Direction.GPU_TO_RAM, data.bytes);
            }
        }
    }

    /** A core starts a kernel (+1) or ends one (-1). */
    public void changeBusyCores(int change) {
        bus.busyCores += change;
    }

    public boolean hasTransfersInFlight() {
        return bus.isBusy();
    }

    public TrafficCounter traffic() {
        return traffic;
    }

    public long evictions() {
        long total = 0;
        for (MemoryNode node : nodes) {
            total += node.buffers == null ? 0 : node.buffers.evictions();
        }
        return total;
    }

    int nodeCount() {
        return nodes.length;
    }

    MemoryNode ram() {
        return nodes[0];
    }

    /** A machine's only memory neither moves nor evicts what it has, so the copy need not even be looked at. */
    private boolean isSettled(ManagedData data, MemoryNode node) {
        return nodes.length == 1 && data.isValidIn(node);
    }

    /** Updated operands first, then written, then read; each class in order of registration. */
    private void sortOperands(DataUser task) {
        int count = task.operandCount();
        if (fetchOrder.length < count) {
            fetchOrder = new long[count];
        }
        for (int operand = 0; operand < count; operand++) {
            AccessMode mode = task.mode(operand);
            long modeRank = !mode.writes() ? 2 : mode.reads() ? 0 : 1;
            fetchOrder[operand] = modeRank << 56 | (long) task.data(operand).id() << 24 | operand;
        }
        Arrays.sort(fetchOrder, 0, count);
    }
}

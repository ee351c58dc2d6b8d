package io.sluice.runtime.internal.engine;

import io.sluice.core.SimulationException;
import io.sluice.core.units.Units;
import io.sluice.runtime.internal.memory.MemorySystem;
import io.sluice.runtime.machine.Machine;
import io.sluice.runtime.machine.Worker;
import io.sluice.runtime.task.AccessMode;
import io.sluice.runtime.task.Data;
import io.sluice.runtime.task.KernelCall;
import io.sluice.runtime.task.Shape;
import io.sluice.runtime.task.TaskSpec;
import io.sluice.runtime.timing.KernelTimer;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Makes tasks from their descriptions, and refuses those that no worker can run. */
final class TaskFactory {
    private static final int CACHE_SLOTS = 1 << 10;

    private final Machine machine;
    private final KernelTimer timer;
    private final MemorySystem memories;
    private final TimingCheck timingCheck;

    /** Direct-mapped, so that a look-up allocates nothing and irregular workloads cannot fill the heap with sites. */
    private final @Nullable CachedSite[] cache = new CachedSite[CACHE_SLOTS];

    private record CachedSite(CallSite site, Shape[] shapes) {}

    TaskFactory(Machine machine, KernelTimer timer, MemorySystem memories, TimingCheck timingCheck) {
        this.machine = machine;
        this.timer = timer;
        this.memories = memories;
        this.timingCheck = timingCheck;
    }

    Handle handle(Data data) {
        if (data instanceof Handle handle && handle.belongsTo(memories)) {
            return handle;
        }
        throw new IllegalArgumentException("data " + data.name() + " was not registered in this run");
    }

    TaskJob create(int id, TaskSpec spec, int priority) {
        Handle[] operands = new Handle[spec.operandCount()];
        int hash = spec.kernel().hashCode();
        for (int i = 0; i < operands.length; i++) {
            operands[i] = handle(spec.data(i));
            hash = 31 * hash + operands[i].shapeHash + spec.mode(i).ordinal();
        }
        if (hasRepeats(operands) || !spec.isTimedByOperands()) {
            return createMerged(id, spec, priority);
        }
        int slot = (hash ^ hash >>> 11 ^ hash >>> 22) & (CACHE_SLOTS - 1);
        CachedSite cached = cache[slot];
        if (cached != null && matches(cached, spec, operands)) {
            return new TaskJob(id, spec.name(), priority, cached.site, operands);
        }
        AccessMode[] modes = new AccessMode[operands.length];
        Shape[] shapes = new Shape[operands.length];
        for (int i = 0; i < operands.length; i++) {
            modes[i] = spec.mode(i);
            shapes[i] = operands[i].shape;
        }
        TaskJob task = createWithNewSite(id, spec, priority, operands, modes);
        cache[slot] = new CachedSite(task.site, shapes);
        return task;
    }

    private static boolean hasRepeats(Handle[] operands) {
        if (operands.length > 16) {
            return true; // Not worth a quadratic search: merging finds them by hashing.
        }
        for (int i = 1; i < operands.length; i++) {
            for (int j = 0; j < i; j++) {
                if (operands[i] == operands[j]) {
                    return true;
                }
            }
        }
        return false;
    }

    private static boolean matches(CachedSite cached, TaskSpec spec, Handle[] operands) {
        if (cached.shapes.length != spec.operandCount()
                || !cached.site.call.kernel().equals(spec.kernel())) {
            return false;
        }
        for (int i = 0; i < cached.shapes.length; i++) {
            if (cached.site.modes[i] != spec.mode(i) || !cached.shapes[i].equals(operands[i].shape)) {
                return false;
            }
        }
        return true;
    }

    private TaskJob createMerged(int id, TaskSpec spec, int priority) {
        Map<Handle, AccessMode> merged = new LinkedHashMap<>();
        for (int i = 0; i < spec.operandCount(); i++) {
            merged.merge(handle(spec.data(i)), spec.mode(i), AccessMode::and);
        }
        return createWithNewSite(
                id,
                spec,
                priority,
                merged.keySet().toArray(new Handle[0]),
                merged.values().toArray(new AccessMode[0]));
    }

    private TaskJob createWithNewSite(int id, TaskSpec spec, int priority, Handle[] operands, AccessMode[] modes) {
        KernelCall call = spec.call();
        timingCheck.check(call);
        long bytes = 0;
        for (Handle operand : operands) {
            bytes += operand.bytes();
        }
        double[] expected = new double[machine.workers().size()];
        Arrays.fill(expected, Double.POSITIVE_INFINITY);
        long largestCapacity = 0;
        Worker tooSmall = null;
        for (Worker worker : machine.workers()) {
            double seconds = timer.expectedSeconds(call, worker).orElse(Double.POSITIVE_INFINITY);
            long capacity = worker.memory().capacityBytes().orElse(Long.MAX_VALUE);
            if (seconds < Double.POSITIVE_INFINITY) {
                largestCapacity = Math.max(largestCapacity, capacity);
                expected[worker.id()] = bytes <= capacity ? seconds : Double.POSITIVE_INFINITY;
                tooSmall = bytes > capacity && tooSmall == null ? worker : tooSmall;
            }
        }
        TaskJob task = new TaskJob(id, spec.name(), priority, new CallSite(call, modes, expected), operands);
        if (bytes > largestCapacity) {
            throw new SimulationException(task + " needs " + Units.formatBytes(bytes)
                    + " at once, but the largest memory of a worker that can run it holds "
                    + Units.formatBytes(largestCapacity) + ". Use smaller tiles, more GPU memory, or CPU workers.");
        }
        if (tooSmall != null) {
            timingCheck.warnTooLarge(call, tooSmall);
        }
        return task;
    }
}

package io.sluice.validation.bound;

import io.sluice.runtime.task.AccessMode;
import io.sluice.runtime.task.Task;
import java.util.Arrays;
import java.util.List;

/**
 * The critical path of tasks that arrive in submission order, in constant time for each access. A piece of data
 * remembers only when its latest group of accesses can begin and end, which stands for all the edges through it.
 */
final class LongestPath {
    /**
     * Any task may later be named as a predecessor, but a program that has named none among this many is taken to name
     * none at all. If it does, the dependency is left out, and the path is still a bound.
     */
    private static final int ENDS_ALWAYS_KEPT = 1 << 17;

    private final AccessGroups groups = new AccessGroups();
    private double[] endByTask = new double[1024];
    private boolean namesPredecessors;
    private double longest;

    void add(Task task, List<Task> predecessors, double seconds) {
        double start = 0;
        for (int i = 0; i < predecessors.size(); i++) {
            int id = predecessors.get(i).id();
            start = Math.max(start, id < endByTask.length ? endByTask[id] : 0);
            namesPredecessors = true;
        }
        int operands = task.operandCount();
        for (int i = 0; i < operands; i++) {
            AccessMode mode = task.mode(i);
            if (mode != AccessMode.SCRATCH) {
                double begin = groups.join(task.data(i).id(), mode);
                start = begin > start ? begin : start;
            }
        }
        for (int i = 0; i < operands; i++) {
            if (task.mode(i) != AccessMode.SCRATCH) {
                double end = groups.extend(task.data(i).id(), start, seconds);
                longest = end > longest ? end : longest;
            }
        }
        keepEnd(task.id(), start + seconds);
    }

    double seconds() {
        return longest;
    }

    private void keepEnd(int id, double end) {
        longest = end > longest ? end : longest;
        if (id >= endByTask.length && (namesPredecessors || id < ENDS_ALWAYS_KEPT)) {
            endByTask = Arrays.copyOf(endByTask, (int) Math.min(2L * id, Integer.MAX_VALUE - 8));
        }
        if (id < endByTask.length) {
            endByTask[id] = end;
        }
    }
}

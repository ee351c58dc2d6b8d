package io.sluice.runtime.internal.engine;

import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * Finds the node of a cluster that keeps the others idle. The time for which live nodes run no task is shared equally
 * among those that run one meanwhile. Blaming a message's sender instead would name nodes that only pass a delay on.
 */
final class Laggards {
    private final int[] runningTasks;
    private final double[] blame;

    /** What a node would have been blamed for by now, had it always been running. */
    private double blameOfOne;

    private double since;
    private int liveNodes;
    private int runningNodes;

    Laggards(int nodes) {
        runningTasks = new int[nodes];
        blame = new double[nodes];
        liveNodes = nodes;
    }

    void taskStarted(int node, double date) {
        if (runningTasks[node]++ == 0) {
            advance(date);
            runningNodes++;
            blame[node] -= blameOfOne;
        }
    }

    void taskStopped(int node, double date) {
        if (--runningTasks[node] == 0) {
            advance(date);
            runningNodes--;
            blame[node] += blameOfOne;
        }
    }

    void nodeChanged(int node, boolean up, double date) {
        while (runningTasks[node] > 0) {
            taskStopped(node, date);
        }
        advance(date);
        liveNodes += up ? 1 : -1;
    }

    /** Once no task runs. Empty if no node ever waited for another. */
    OptionalInt worst() {
        return IntStream.range(0, blame.length)
                .filter(node -> blame[node] > 0)
                .reduce((first, later) -> blame[later] > blame[first] ? later : first);
    }

    double idleNodeSecondsDueTo(int node) {
        return blame[node];
    }

    private void advance(double date) {
        if (runningNodes > 0) {
            blameOfOne += (date - since) * (liveNodes - runningNodes) / runningNodes;
        }
        since = date;
    }
}

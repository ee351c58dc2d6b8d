package io.sluice.runtime.internal.engine;

import io.sluice.network.flow.Link;
import io.sluice.network.flow.Network;
import io.sluice.runtime.internal.memory.TrafficCounter;
import io.sluice.runtime.machine.Worker;
import io.sluice.runtime.observe.Direction;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Adds up the nodes of a cluster and the messages between them. */
final class ClusterTotals implements Totals {
    final Analyses analyses = new Analyses();
    final Map<String, Double> statistics = new TreeMap<>();

    private final Tally tally = new Tally();
    private final TrafficCounter traffic = new TrafficCounter();
    private final Map<String, Link> links = new LinkedHashMap<>();
    private final long[] tasksByWorker;
    private final double[] busySeconds;
    private final boolean isOneNode;
    private boolean hasSplits;
    private long evictions;
    private long messages;
    private long messageBytes;

    ClusterTotals(int workers, int nodes) {
        isOneNode = nodes == 1;
        tasksByWorker = new long[workers];
        busySeconds = new double[workers];
    }

    void add(ClusterTask task, int workerId, double startDate, double endDate) {
        tasksByWorker[workerId]++;
        busySeconds[workerId] += endDate - startDate;
        tally.add(task.id(), task.site.flops, workerId, startDate, endDate, task.repeats);
    }

    /** For a task's turn that is not its last. */
    void addBusy(int workerId, double seconds) {
        busySeconds[workerId] += seconds;
    }

    void addMessage(long bytes) {
        messages++;
        messageBytes += bytes;
        traffic.add(Direction.HOST_TO_HOST, bytes);
    }

    /** Once for each node, when it fails or the run ends. */
    void add(NodeRuntime runtime, String host) {
        traffic.addAll(runtime.traffic());
        evictions += runtime.evictions();
        runtime.statistics().forEach((name, value) -> {
            // Among several nodes, the one to name is a node of the cluster, not a GPU of each.
            if (isOneNode || !Bottlenecks.namesNode(name)) {
                statistics.merge(name, value, Double::sum);
            }
        });
        hasSplits |= runtime.hasSplits();
        runtime.usedLinks().forEach((name, link) -> links.put(host + "/" + name, link));
    }

    void add(Network network) {
        network.usedLinks().forEach(link -> links.put(link.name(), link));
    }

    @Override
    public List<Object> finishAnalyses() {
        return hasSplits ? List.of() : analyses.finish();
    }

    @Override
    public Tally tally() {
        return tally;
    }

    @Override
    public TrafficCounter traffic() {
        return traffic;
    }

    @Override
    public long evictions() {
        return evictions;
    }

    @Override
    public Map<String, Double> statistics() {
        Map<String, Double> all = new TreeMap<>(statistics);
        all.putIfAbsent("messages", (double) messages);
        all.putIfAbsent("message_bytes", (double) messageBytes);
        return all;
    }

    @Override
    public long tasksRunBy(Worker worker) {
        return tasksByWorker[worker.id()];
    }

    @Override
    public double busySecondsOf(Worker worker) {
        return busySeconds[worker.id()];
    }

    @Override
    public Map<String, Link> usedLinks() {
        return links;
    }
}

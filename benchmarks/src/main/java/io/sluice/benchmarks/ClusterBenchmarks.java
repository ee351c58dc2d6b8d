package io.sluice.benchmarks;

import java.nio.file.Path;

/** A large cluster against one of its nodes, on the same tasks. */
final class ClusterBenchmarks {
    private static final int TILES = 181;
    private static final double TASKS = TILES * (TILES + 1.0) * (TILES + 2) / 6;
    private static final int RUNS = 5;

    private ClusterBenchmarks() {}

    static void rate(Bench bench, Table table) throws Exception {
        Path examples = bench.root.resolve("examples").resolve("clusters");
        Path node = examples.resolve("cores64.xml");
        String words = "simulate --app cholesky --tiles " + TILES + " --machine";
        double[] seconds = bench.medianSecondsInTurn(
                RUNS,
                bench.sluiceWithHeap("4g", words, node),
                bench.sluiceWithHeap("4g", words, node, "--nodes", 256, "--network", examples.resolve("switch.xml")));
        double single = seconds[0];
        double cluster = seconds[1];
        table.rate(
                "A million tasks on 256 nodes of 64 cores in 4 GiB, against one node",
                TASKS / cluster,
                TASKS / single,
                1.0 / 3);
    }
}

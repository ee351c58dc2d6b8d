package io.sluice.runtime.internal.workload;

import io.sluice.runtime.extension.Parameters;
import io.sluice.runtime.task.Application;
import io.sluice.runtime.task.DataSpec;
import io.sluice.runtime.task.Kernel;
import io.sluice.runtime.task.Shape;
import io.sluice.runtime.task.TaskSpec;
import io.sluice.runtime.task.Workload;
import io.sluice.runtime.workload.Precision;
import io.sluice.runtime.workload.Problem;
import io.sluice.runtime.workload.WorkloadFactory;

/**
 * The matrix product of Hong and Prasanna: independent tasks, each of which is sent one block of A and one of B and
 * multiplies them. As in their script, no block is used twice and the sums are left out. A task is divisible into the
 * eight products of its half blocks, which do the same operations on twice the data.
 */
public final class BlockProducts implements WorkloadFactory {
    @Override
    public String name() {
        return "blocks";
    }

    @Override
    public String description() {
        return "independent block products, which mct[split=true] may halve; smallest=50";
    }

    @Override
    public Workload create(Problem problem, Parameters parameters) {
        long tiles = problem.tiles();
        Products products = new Products(problem.precision(), Math.max(1, parameters.count("smallest", 50)));
        return new TileWorkload(products, problem, tiles * tiles * tiles);
    }

    /** A product takes A(i, k) and B(k, j), which a cluster spreads like those tiles. */
    private record Tiles(int i, int j, int k) {}

    private record Products(Precision precision, int smallest) implements TileWorkload.Algorithm {
        @Override
        public void submit(Application application, Problem problem) {
            for (int i = 0; i < problem.tiles(); i++) {
                for (int j = 0; j < problem.tiles(); j++) {
                    for (int k = 0; k < problem.tiles(); k++) {
                        multiply(
                                application,
                                i + "," + j + "," + k,
                                new Tiles(i, j, k),
                                problem.extent(i),
                                problem.extent(j),
                                problem.extent(k));
                    }
                }
            }
        }

        private void multiply(Application application, String place, Tiles tiles, int rows, int columns, int inner) {
            int bytes = precision.elementBytes();
            Kernel product =
                    Kernel.of("block_product", 2.0 * rows * columns * inner).orFlopsOverSpeed();
            TaskSpec task = TaskSpec.of(product)
                    .read(application.register(DataSpec.of("A(" + place + ")", new Shape(rows, inner, bytes))
                            .atTile(tiles.i, tiles.k)))
                    .read(application.register(DataSpec.of("B(" + place + ")", new Shape(inner, columns, bytes))
                            .atTile(tiles.k, tiles.j)));
            if (Math.min(inner, Math.min(rows, columns)) / 2 >= smallest) {
                task.divisibleInto(parts -> {
                    for (int part = 0; part < 8; part++) {
                        multiply(
                                parts,
                                place + "." + part,
                                tiles,
                                half(rows, part & 1),
                                half(columns, part >> 1 & 1),
                                half(inner, part >> 2));
                    }
                });
            }
            application.submit(task);
        }

        private static int half(int length, int which) {
            return (length + which) / 2;
        }
    }
}

package io.sluice.validation.internal.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Draws a Gantt chart with a bounded number of boxes. Lanes beyond {@link #MOST_ROWS} share rows. A row with many bars
 * is cut into cells: a cell's height is its busy share, and cells take colours in proportion to the categories' time.
 * The page's gantt.js does the same for a zoomed view, and a test keeps the two alike.
 */
final class GanttPainter {
    static final int MOST_ROWS = 64;
    static final int MOST_BOXES = 24_000;
    private static final int HEIGHT_LEVELS = 12;
    private static final double LINE = 12;

    final Gantt gantt;
    final int[][] barsByLane;
    /** The distinct colours, and the index among them of each category's. */
    final List<String> inks = new ArrayList<>();

    final int[] inkOfCategory;
    private final int lanesPerRow;
    private final int rows;
    private final double pitch;

    GanttPainter(Gantt gantt, CategoryColours colours) {
        this.gantt = gantt;
        barsByLane = gantt.barsByLane();
        inkOfCategory = new int[gantt.categories.size()];
        gantt.categories.forEach((name, number) -> {
            if (!inks.contains(colours.of(gantt, name))) {
                inks.add(colours.of(gantt, name));
            }
            inkOfCategory[number] = inks.indexOf(colours.of(gantt, name));
        });
        lanesPerRow = Math.max(1, (gantt.lanes.size() + MOST_ROWS - 1) / MOST_ROWS);
        rows = Math.max(1, (gantt.lanes.size() + lanesPerRow - 1) / lanesPerRow);
        pitch = rows <= 16 ? 20 : rows <= 36 ? 14 : 8;
    }

    double height() {
        return rows * pitch;
    }

    void draw(Svg svg, Plot plot) {
        StringBuilder[] boxes = new StringBuilder[inks.size() + 1];
        Arrays.setAll(boxes, ink -> new StringBuilder());
        int cells = (int) Math.min(plot.width(), MOST_BOXES / rows);
        int labelEvery = (int) Math.ceil(LINE / pitch);
        double lastEnd = gantt.lastEnd();
        if (lanesPerRow > 1) {
            svg.text(plot.left() - 6, plot.top() - 8, lanesPerRow + " a row", Svg.END + Svg.fill(Palette.GREY));
        }
        for (int first = 0, row = 0; first < barsByLane.length; first += lanesPerRow, row++) {
            int[][] lanes = Arrays.copyOfRange(barsByLane, first, Math.min(barsByLane.length, first + lanesPerRow));
            double top = plot.top() + row * pitch + 1;
            if (lanesPerRow == 1 && lanes[0].length <= cells) {
                addBars(boxes, plot, lanes[0], top);
            } else {
                addCells(boxes, plot, busyShares(plot, lanes, cells), top);
            }
            if (row % labelEvery == 0) {
                double baseline = top + pitch / 2 + 3;
                svg.text(plot.left() - 6, baseline, Svg.shortened(gantt.lanes.get(first), plot.left() - 8), Svg.END);
                if (gantt.showsIdle) {
                    svg.text(plot.right() + 38, baseline, idlePercent(lanes, lastEnd) + "%", Svg.END);
                }
            }
        }
        for (int ink = 0; ink < inks.size(); ink++) {
            svg.path(boxes[ink], Svg.fill(inks.get(ink)));
        }
        svg.path(boxes[inks.size()], Svg.stroke(Palette.INK, 1.2));
    }

    private long idlePercent(int[][] lanes, double seconds) {
        double busy = Arrays.stream(lanes)
                .flatMapToInt(Arrays::stream)
                .filter(bar -> !gantt.isDowntime(bar))
                .mapToDouble(bar -> gantt.end[bar] - gantt.start[bar])
                .sum();
        return seconds == 0 ? 100 : Math.max(0, Math.round(100 * (1 - busy / lanes.length / seconds)));
    }

    private void addBars(StringBuilder[] boxes, Plot plot, int[] bars, double top) {
        for (int bar : bars) {
            double left = plot.x(gantt.start[bar]);
            double width = plot.x(gantt.end[bar]) - left;
            // A hairline parts wide neighbours, and the briefest bar still leaves a trace.
            String box = Svg.box(left, top, width > 4 ? width - 0.6 : Math.max(0.2, width), pitch - 2);
            boxes[inkOfCategory[gantt.category[bar]]].append(box);
            if (width > 2 && gantt.outlined.get(bar)) {
                boxes[inks.size()].append(box);
            }
        }
    }

    /** By cell, then by ink. */
    private double[][] busyShares(Plot plot, int[][] lanes, int cells) {
        double[][] shares = new double[cells][inks.size()];
        for (int[] bars : lanes) {
            for (int bar : bars) {
                double from = plot.xScale().share(gantt.start[bar]) * cells;
                double to = plot.xScale().share(gantt.end[bar]) * cells;
                int ink = inkOfCategory[gantt.category[bar]];
                for (int cell = (int) from; cell < to; cell++) {
                    shares[cell][ink] += (Math.min(to, cell + 1) - Math.max(from, cell)) / lanes.length;
                }
            }
        }
        return shares;
    }

    private void addCells(StringBuilder[] boxes, Plot plot, double[][] shares, double top) {
        double[] owed = new double[inks.size()];
        double cellWidth = plot.width() / shares.length;
        int runStart = 0;
        int runInk = 0;
        int runLevel = 0;
        for (int cell = 0; cell <= shares.length; cell++) {
            double busy = cell < shares.length ? Arrays.stream(shares[cell]).sum() : 0;
            int level = busy == 0 ? 0 : (int) Math.max(1, Math.round(Math.min(1, busy) * HEIGHT_LEVELS));
            int ink = level == 0 ? 0 : mostOwed(owed, shares[cell], busy);
            if (ink != runInk || level != runLevel) {
                if (runLevel > 0) {
                    double height = (pitch - 2) * runLevel / HEIGHT_LEVELS;
                    double left = Math.round((plot.left() + runStart * cellWidth) * 10) / 10.0;
                    double right = plot.left() + cell * cellWidth;
                    boxes[runInk].append(Svg.box(left, top + pitch - 2, right - left, -height));
                }
                runStart = cell;
                runInk = ink;
                runLevel = level;
            }
        }
    }

    /** Error diffusion: always taking the largest share would hide every brief kernel. */
    private static int mostOwed(double[] owed, double[] shares, double busy) {
        int best = -1;
        for (int ink = 0; ink < owed.length; ink++) {
            owed[ink] += shares[ink];
            if (shares[ink] > 0 && (best < 0 || owed[ink] > owed[best])) {
                best = ink;
            }
        }
        owed[best] -= busy;
        return best;
    }
}

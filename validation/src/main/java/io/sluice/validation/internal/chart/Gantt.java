package io.sluice.validation.internal.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;

/**
 * Bars on lanes, coloured by category: one panel of a {@link Timeline}. Any number of bars and lanes makes a picture of
 * bounded size. Each setter changes and returns this object.
 */
public final class Gantt {
    /** A line of what hovering shows. Its values are texts, or numbers, which may be seconds. */
    record Detail(String label, boolean isDuration, IntFunction<Object> ofBar) {}

    private static final String DOWN = "worker down";

    final String title;
    final List<String> lanes;
    /** Each category's number, in order of first use. */
    final Map<String, Integer> categories = new LinkedHashMap<>();

    final Map<String, String> colours = new LinkedHashMap<>();
    final List<Detail> details = new ArrayList<>();
    final List<String> names = new ArrayList<>();
    final BitSet outlined = new BitSet();
    String outlineMeaning = "";
    boolean showsIdle;
    int[] lane = new int[64];
    int[] category = new int[64];
    double[] start = new double[64];
    double[] end = new double[64];
    private double leastEnd;
    private int firstDowntime = Integer.MAX_VALUE;

    public Gantt(String title, List<String> lanes) {
        this.title = title;
        this.lanes = List.copyOf(lanes);
    }

    /** Adds a bar, in any order. Bars are numbered from 0 as they are added. The name shows on hover. */
    public Gantt bar(int laneIndex, double startSeconds, double endSeconds, String categoryName, String name) {
        if (laneIndex < 0 || laneIndex >= lanes.size() || !(endSeconds >= startSeconds)) {
            throw new IllegalArgumentException("no such lane, or a bar that ends before it starts: " + name);
        }
        int bar = size();
        if (bar == lane.length) {
            lane = Arrays.copyOf(lane, bar * 2);
            category = Arrays.copyOf(category, bar * 2);
            start = Arrays.copyOf(start, bar * 2);
            end = Arrays.copyOf(end, bar * 2);
        }
        categories.putIfAbsent(categoryName, categories.size());
        lane[bar] = laneIndex;
        category[bar] = categories.getOrDefault(categoryName, 0);
        start[bar] = startSeconds;
        end[bar] = endSeconds;
        names.add(name);
        return this;
    }

    /** Shades a time for which the lane was down. It has no details, and counts as idle. Add these after the bars. */
    public Gantt downtime(int laneIndex, double startSeconds, double endSeconds) {
        firstDowntime = Math.min(firstDowntime, size());
        return colour(DOWN, Palette.DOWN).bar(laneIndex, startSeconds, endSeconds, DOWN, DOWN);
    }

    /** Fixes a category's colour in this chart. Otherwise the timeline chooses one. */
    public Gantt colour(String categoryName, String colour) {
        colours.put(categoryName, colour);
        return this;
    }

    /** Adds a line to what hovering shows, given the bar's number. An empty text leaves the line out. */
    public Gantt detail(String label, IntFunction<String> textOfBar) {
        details.add(new Detail(label, false, textOfBar::apply));
        return this;
    }

    public Gantt durationDetail(String label, IntToDoubleFunction secondsOfBar) {
        details.add(new Detail(label, true, secondsOfBar::applyAsDouble));
        return this;
    }

    public Gantt numberDetail(String label, IntUnaryOperator numberOfBar) {
        details.add(new Detail(label, false, numberOfBar::applyAsInt));
        return this;
    }

    /** Draws a dark edge around these bars, where they are wide enough to see. */
    public Gantt outline(String meaning, BitSet bars) {
        outlineMeaning = meaning;
        outlined.or(bars);
        return this;
    }

    /** Writes beside each row its idle share, from date 0 to the end of this chart's last bar. */
    public Gantt withIdleShares() {
        showsIdle = true;
        return this;
    }

    /** The same, up to a later date. */
    public Gantt withIdleShares(double untilSeconds) {
        leastEnd = untilSeconds;
        return withIdleShares();
    }

    int size() {
        return names.size();
    }

    boolean isDowntime(int bar) {
        return bar >= firstDowntime;
    }

    double lastEnd() {
        return Arrays.stream(end, 0, size()).reduce(leastEnd, Math::max);
    }

    /** For each lane, its bars by start date. */
    int[][] barsByLane() {
        List<List<Integer>> lists = new ArrayList<>();
        lanes.forEach(name -> lists.add(new ArrayList<>()));
        for (int bar = 0; bar < size(); bar++) {
            lists.get(lane[bar]).add(bar);
        }
        return lists.stream()
                .map(bars -> bars.stream()
                        .sorted((a, b) -> Double.compare(start[a], start[b]))
                        .mapToInt(bar -> bar)
                        .toArray())
                .toArray(int[][]::new);
    }
}

package io.sluice.validation.internal.chart;

import io.sluice.validation.csv.Decimals;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;

/**
 * What the page's script needs to redraw a timeline, as JSON. To keep it small, dates are whole ticks, each start
 * follows from the bar before it, and texts are numbers in a dictionary.
 */
final class TimelineData implements Timeline.Layout {
    /** Beyond this many bars in a chart, hovering shows only the name, the lane and the dates. */
    static final int MOST_BARS_WITH_DETAILS = 250_000;
    /** Beyond this many in all, the picture cannot be zoomed. */
    static final int MOST_BARS = 4_000_000;

    private static final int MOST_STEPS = 30_000;
    private static final double TICKS = 1e10;

    private final List<StringBuilder> panels = new ArrayList<>();
    private double spanSeconds;
    private long bars;

    @Override
    public void placed(Plot plot, GanttPainter painter) {
        Gantt gantt = painter.gantt;
        bars += gantt.size();
        if (bars > MOST_BARS) {
            return;
        }
        int[] order =
                Arrays.stream(painter.barsByLane).flatMapToInt(Arrays::stream).toArray();
        StringBuilder json = open(plot)
                .append(",\"lanes\":" + JsonText.array(gantt.lanes))
                .append(",\"categories\":" + JsonText.array(gantt.categories.keySet()))
                .append(",\"inks\":" + JsonText.array(painter.inks))
                .append(",\"inkOfCategory\":" + Arrays.toString(painter.inkOfCategory))
                .append(",\"downInk\":" + painter.inks.indexOf(Palette.DOWN))
                .append(",\"idleUntil\":" + (gantt.showsIdle ? ticks(gantt.lastEnd()) : 0));
        column(json, "counts", gantt.lanes.size(), lane -> painter.barsByLane[lane].length);
        column(
                json,
                "gaps",
                order.length,
                i -> ticks(gantt.start[order[i]]) - (i == 0 ? 0 : ticks(gantt.end[order[i - 1]])));
        column(json, "lengths", order.length, i -> ticks(gantt.end[order[i]]) - ticks(gantt.start[order[i]]));
        column(json, "category", order.length, i -> gantt.category[order[i]]);
        column(
                json,
                "outlined",
                gantt.outlined.isEmpty() ? 0 : order.length,
                i -> gantt.outlined.get(order[i]) ? 1 : 0);
        json.append(",\"details\":[");
        detail(json, new Gantt.Detail("", false, gantt.names::get), order);
        if (order.length <= MOST_BARS_WITH_DETAILS) {
            for (Gantt.Detail detail : gantt.details) {
                IntFunction<Object> ofBar =
                        bar -> gantt.isDowntime(bar) ? 0 : detail.ofBar().apply(bar);
                detail(json.append(','), new Gantt.Detail(detail.label(), detail.isDuration(), ofBar), order);
            }
        }
        json.append("]}");
    }

    @Override
    public void placed(Plot plot, List<Series> steps) {
        StringBuilder json = open(plot).append(",\"series\":[");
        for (int i = 0; i < steps.size(); i++) {
            List<Series.Point> points = Steps.atMost(MOST_STEPS, steps.get(i).points);
            json.append(i == 0 ? "{" : ",{")
                    .append("\"style\":"
                            + JsonText.quote(Pen.of(steps.get(i), i).lineStyle()));
            column(
                    json,
                    "gaps",
                    points.size(),
                    j -> ticks(points.get(j).x())
                            - (j == 0 ? 0 : ticks(points.get(j - 1).x())));
            column(
                    json,
                    "tenthsOfPixel",
                    points.size(),
                    j -> Math.round(10 * plot.y(points.get(j).y())));
            json.append('}');
        }
        json.append("]}");
    }

    void appendTo(StringBuilder html) {
        if (bars <= MOST_BARS) {
            html.append("<script type=\"application/json\">{\"seconds\":" + Decimals.format(spanSeconds))
                    .append(",\"ticks\":" + Decimals.format(TICKS) + ",\"panels\":[")
                    .append(String.join(",\n", panels))
                    .append("]}</script>\n");
        }
    }

    private StringBuilder open(Plot plot) {
        spanSeconds = plot.xScale().high();
        StringJoiner box = new StringJoiner(",", "{", "")
                .add("\"left\":" + Svg.number(plot.left()))
                .add("\"top\":" + Svg.number(plot.top()))
                .add("\"width\":" + Svg.number(plot.width()))
                .add("\"height\":" + Svg.number(plot.height()));
        panels.add(new StringBuilder(box.toString()));
        return panels.get(panels.size() - 1);
    }

    private long ticks(double seconds) {
        return Math.round(seconds / spanSeconds * TICKS);
    }

    private void detail(StringBuilder json, Gantt.Detail detail, int[] order) {
        Map<String, Integer> dictionary = new LinkedHashMap<>();
        json.append("{\"label\":" + JsonText.quote(detail.label()) + ",\"isDuration\":" + detail.isDuration());
        column(json, "values", order.length, i -> {
            Object value = detail.ofBar().apply(order[i]);
            if (value instanceof Number number) {
                return detail.isDuration() ? ticks(number.doubleValue()) : number.longValue();
            }
            return dictionary.computeIfAbsent(value.toString(), text -> dictionary.size());
        });
        json.append(",\"texts\":" + JsonText.array(dictionary.keySet()) + "}");
    }

    private static void column(StringBuilder json, String name, int length, IntToLongFunction value) {
        json.append(",\"").append(name).append("\":[");
        for (int i = 0; i < length; i++) {
            json.append(i == 0 ? "" : ",").append(value.applyAsLong(i));
        }
        json.append(']');
    }
}

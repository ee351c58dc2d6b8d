package io.sluice.validation.internal.report;

import io.sluice.validation.internal.chart.Axis;
import io.sluice.validation.internal.chart.Chart;
import io.sluice.validation.internal.chart.Palette;
import io.sluice.validation.internal.chart.Series;
import io.sluice.validation.scenario.Option;
import io.sluice.validation.scenario.Options;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;

/** Gives each varying option a role: one is the x axis, one picks the line, and the others pick the panel. */
final class CampaignCharts {
    static final int MOST_PANELS = 24;
    private static final int MOST_LINES = 20;
    private static final String BOUND = "bound";

    private final List<CampaignCase> cases;
    private final Dimension x;
    private final Optional<Dimension> lines;
    private final List<Dimension> panelOptions;
    private final Map<List<String>, CampaignCase> firstOfLine = new HashMap<>();
    private final Map<String, List<CampaignCase>> panels = new LinkedHashMap<>();

    CampaignCharts(List<CampaignCase> cases, List<Dimension> varying, Optional<Option<?>> chosenX) {
        this.cases = cases;
        x = chosenX.map(option -> new Dimension(option, cases))
                .or(() -> varying.stream()
                        .max(Comparator.comparingInt(CampaignCharts::fitnessForX)
                                .thenComparingInt(each -> each.values().size())))
                .orElseGet(() -> new Dimension(Options.SCHEDULER, cases));
        panelOptions = new ArrayList<>(varying);
        panelOptions.removeIf(dimension -> dimension.option == x.option);
        lines = panelOptions.stream()
                .filter(dimension -> dimension.values().size() <= MOST_LINES)
                .max(Comparator.comparing((Dimension each) -> each.option == Options.SCHEDULER)
                        .thenComparingInt(each -> each.values().size()));
        lines.ifPresent(panelOptions::remove);
        for (CampaignCase row : cases) {
            panels.computeIfAbsent(panelOf(row), name -> new ArrayList<>()).add(row);
            firstOfLine.merge(lineKey(row), row, BinaryOperator.minBy(byPosition()));
        }
    }

    private static int fitnessForX(Dimension dimension) {
        if (dimension.option == Options.TILES || dimension.option == Options.SIZE) {
            return 3;
        }
        return dimension.isNumeric() ? 2 : dimension.option == Options.SCHEDULER ? 0 : 1;
    }

    /** The settings of every panel; one empty text if there is only one. */
    List<String> panelNames() {
        return List.copyOf(panels.keySet());
    }

    Chart chart(String title, String panel, Measure measure) {
        List<CampaignCase> rows = new ArrayList<>(panels.getOrDefault(panel, List.of()));
        rows.sort(byPosition());
        Chart chart = new Chart(title, x.axis(), sharedAxis(measure));
        List<String> names = lines.map(Dimension::values).orElse(List.of(""));
        Map<Double, Double> commonBounds = new TreeMap<>();
        boolean boundsAgree = true;
        for (CampaignCase row : rows) {
            double bound = measure.boundOf(row);
            if (Double.isFinite(bound)) {
                double first = commonBounds.computeIfAbsent(x.position(row.scenario()), position -> bound);
                boundsAgree &= Math.abs(first - bound) <= 1e-9 * bound;
            }
        }
        List<Series> ownBounds = new ArrayList<>();
        for (int i = 0; i < names.size(); i++) {
            String value = names.get(i);
            String name = lines.map(dimension -> dimension.label(value)).orElse("");
            Series series = x.isNumeric() ? Series.line(name) : Series.bars(name);
            Series bound = Series.curve("").style(i).dashed();
            for (CampaignCase row : rows) {
                if (lineOf(row).equals(value)) {
                    measure.add(series, x.position(row.scenario()), row, factor(measure, row));
                    bound.add(x.position(row.scenario()), measure.boundOf(row));
                }
            }
            chart.add(series);
            ownBounds.add(bound);
        }
        if (boundsAgree && !commonBounds.isEmpty()) {
            chart.add(commonBound(commonBounds));
        } else if (!boundsAgree && x.isNumeric()) {
            ownBounds.forEach(chart::add);
            chart.add(Series.curve(BOUND).colour(Palette.GREY).dashed());
        }
        return chart;
    }

    private Comparator<CampaignCase> byPosition() {
        return Comparator.comparingDouble(row -> x.position(row.scenario()));
    }

    private String panelOf(CampaignCase row) {
        return panelOptions.stream()
                .map(dimension -> dimension.label(dimension.valueIn(row.scenario())))
                .collect(Collectors.joining(", "));
    }

    private String lineOf(CampaignCase row) {
        return lines.map(dimension -> dimension.valueIn(row.scenario())).orElse("");
    }

    private List<String> lineKey(CampaignCase row) {
        return List.of(panelOf(row), lineOf(row));
    }

    private double factor(Measure measure, CampaignCase row) {
        return measure == Measure.SPEEDUP
                ? firstOfLine.getOrDefault(lineKey(row), row).makespanSeconds()
                : 1;
    }

    private Series commonBound(Map<Double, Double> boundByPosition) {
        Series series = Series.curve(BOUND).colour(Palette.INK).dashed();
        boundByPosition.forEach((position, bound) -> {
            if (x.isNumeric()) {
                series.add(position, bound);
            } else {
                series.add(position - 0.45, bound).add(position + 0.45, bound).add(position, Double.NaN);
            }
        });
        return series;
    }

    /** Panels share a range, so that their heights can be compared. */
    private Axis sharedAxis(Measure measure) {
        return measure.axis.including(cases.stream()
                .flatMap(row -> List.of(factor(measure, row) * measure.highOf(row), measure.boundOf(row)).stream())
                .filter(Double::isFinite)
                .max(Comparator.naturalOrder())
                .orElse(0.0));
    }
}

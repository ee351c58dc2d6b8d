package io.sluice.validation.internal.report;

import io.sluice.validation.internal.chart.Axis;
import io.sluice.validation.internal.chart.Series;

/** What a campaign's chart shows on its y axis. */
public enum Measure {
    GFLOPS(Axis.of("Speed (GFlop/s)")),
    MAKESPAN(Axis.seconds("Makespan")),
    BYTES(Axis.bytes("Data moved")),
    /** Its values are one over the makespan, which a chart multiplies by the makespan of the line's first case. */
    SPEEDUP(Axis.of("Speed-up over the first point"));

    final Axis axis;

    Measure(Axis axis) {
        this.axis = axis;
    }

    double of(CampaignCase row) {
        return at(row, row.makespanSeconds());
    }

    /** Not a number where the case has no bound, or bounds say nothing of this measure. */
    double boundOf(CampaignCase row) {
        return this == BYTES || this == SPEEDUP
                ? Double.NaN
                : at(row, row.boundSeconds().orElse(Double.NaN));
    }

    double lowOf(CampaignCase row) {
        return row.interval()
                .map(range -> at(row, isRate() ? range.highSeconds() : range.lowSeconds()))
                .orElse(of(row));
    }

    /** An interval that reaches down to a makespan of zero has no upper speed, so its whisker stops at the mean. */
    double highOf(CampaignCase row) {
        return row.interval()
                .map(range -> at(row, isRate() ? range.lowSeconds() : range.highSeconds()))
                .filter(high -> Double.isFinite(high) && high >= of(row))
                .orElse(of(row));
    }

    void add(Series series, double x, CampaignCase row, double factor) {
        series.add(x, factor * of(row), factor * lowOf(row), factor * highOf(row));
    }

    private boolean isRate() {
        return this == GFLOPS || this == SPEEDUP;
    }

    private double at(CampaignCase row, double seconds) {
        return switch (this) {
            case GFLOPS -> row.flops() / seconds / 1e9;
            case SPEEDUP -> 1 / seconds;
            case MAKESPAN -> seconds;
            case BYTES -> row.bytesMoved();
        };
    }
}

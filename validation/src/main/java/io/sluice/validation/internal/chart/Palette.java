package io.sluice.validation.internal.chart;

import java.util.List;

/** Colours that stay apart under colour blindness: Okabe and Ito's seven, then three of Paul Tol's. */
public final class Palette {
    public static final String BLUE = "#0072b2";
    public static final String ORANGE = "#e69f00";
    public static final String GREEN = "#009e73";
    public static final String VERMILION = "#d55e00";
    public static final String PINK = "#cc79a7";
    public static final String SKY = "#56b4e9";
    public static final String YELLOW = "#f0e442";
    public static final String INDIGO = "#332288";
    public static final String WINE = "#882255";
    public static final String OLIVE = "#999933";
    public static final String INK = "#222222";
    public static final String GREY = "#777777";
    public static final String PALE = "#bbbbbb";

    /** For a worker that is down: faint, so that it reads as a background and not as a task. */
    public static final String DOWN = "#f2cfcf";

    static final String GRID = "#e6e6e6";
    /** Yellow is last because a thin yellow line is faint on white. */
    static final List<String> CYCLE = List.of(BLUE, ORANGE, GREEN, VERMILION, PINK, SKY, INDIGO, WINE, OLIVE, YELLOW);

    private Palette() {}

    public static String colour(int index) {
        return CYCLE.get(index % CYCLE.size());
    }
}

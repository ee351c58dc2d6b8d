package io.sluice.validation.internal.report;

import io.sluice.core.units.Units;
import io.sluice.validation.csv.Decimals;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Numbers and commands as reports write them. */
public final class Wording {
    private Wording() {}

    public static String percent(double share) {
        return String.format(Locale.ROOT, "%.1f%%", 100 * share);
    }

    public static String count(long number) {
        return String.format(Locale.ROOT, "%,d", number);
    }

    public static String gflops(double value) {
        return String.format(Locale.ROOT, value >= 10 || value == 0 ? "%,.1f" : "%.3g", value);
    }

    /** In the unit that ends the statistic's name. */
    public static String statistic(String name, double value) {
        return switch (name.substring(name.lastIndexOf('_') + 1)) {
            case "s" -> Units.formatSeconds(value);
            case "bytes" -> Units.formatBytes(value);
            case "share" -> percent(value);
            default -> Decimals.format(value);
        };
    }

    /** A command that can be pasted into a shell. */
    public static String command(List<String> words) {
        return words.stream()
                .map(word -> word.matches("[\\w./:,=+%@-]+") ? word : "'" + word.replace("'", "'\\''") + "'")
                .collect(Collectors.joining(" "));
    }
}

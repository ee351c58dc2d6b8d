package io.sluice.cli;

import io.sluice.core.io.AtomicFile;
import io.sluice.core.io.InputException;
import io.sluice.core.io.Location;
import io.sluice.validation.internal.report.CampaignReport;
import io.sluice.validation.internal.report.Measure;
import io.sluice.validation.scenario.Option;
import io.sluice.validation.scenario.Options;
import io.sluice.validation.scenario.Sweep;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The {@code --report} files of a comparison. Their options are checked before any case runs. */
final class CampaignReports {
    private static final List<String> MEASURES = List.of("gflops", "makespan", "bytes", "speedup");

    private final List<Path> files;
    private final @Nullable CampaignReport report;
    private final @Nullable Measure measure;

    static void addOptionsTo(CommandSpec spec) {
        ScenarioOptions.add(
                spec,
                ScenarioOptions.files("--report")
                        .description(
                                "Write charts and a table to this .html file, or the main chart alone to this .svg file."));
        ScenarioOptions.add(
                spec,
                OptionSpec.builder("--chart-x")
                        .paramLabel("OPTION")
                        .type(String.class)
                        .description(
                                "The option on the x axis of --report, such as gpus. Default: the size, or else a numeric option."));
        ScenarioOptions.add(
                spec,
                OptionSpec.builder("--chart-y")
                        .paramLabel(String.join("|", MEASURES))
                        .type(String.class)
                        .completionCandidates(MEASURES)
                        .description("What an .svg report shows. Default: gflops."));
    }

    CampaignReports(CommandSpec spec, Sweep sweep) {
        files = spec.findOption("--report").getValue();
        String x = spec.findOption("--chart-x").getValue();
        String y = spec.findOption("--chart-y").getValue();
        if (x != null && files.isEmpty()) {
            throw new InputException(Location.of("--chart-x"), "there is no chart to draw", "Add --report FILE");
        }
        if (y != null && files.stream().noneMatch(CampaignReports::isSvg)) {
            throw new InputException(Location.of("--chart-y"), "it applies to SVG files only", "Add --report FILE.svg");
        }
        files.forEach(CampaignReports::check);
        measure = y == null ? null : measure(y);
        report = files.isEmpty() ? null : new CampaignReport().command(words(spec));
        if (report != null && x != null) {
            report.xAxis(varyingOption(x, sweep));
        }
    }

    /** Does nothing unless a report was asked for. */
    void update(Consumer<CampaignReport> change) {
        if (report != null) {
            change.accept(report);
        }
    }

    /** Leaves earlier files alone if no case finished. */
    void write(Consumer<String> warn) {
        if (report == null || report.isEmpty()) {
            return;
        }
        report.omission().ifPresent(warn);
        for (Path file : files) {
            if (isSvg(file)) {
                report.figure(measure == null ? report.mainMeasure() : measure).write(file);
            } else {
                report.page().write(file);
            }
        }
    }

    private static boolean isSvg(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(".svg");
    }

    private static void check(Path file) {
        if (!isSvg(file) && !file.toString().toLowerCase(Locale.ROOT).matches("(?s).*\\.html?")) {
            throw new InputException(
                    Location.of(file),
                    "the name does not say which format the report should have",
                    "End it with .html for the page, or .svg for its main chart");
        }
        AtomicFile.create(file).close();
    }

    private static Measure measure(String name) {
        if (!MEASURES.contains(name.toLowerCase(Locale.ROOT))) {
            throw new InputException(
                    Location.of("--chart-y"),
                    "cannot draw '" + name + "'",
                    "Give one of " + String.join(", ", MEASURES));
        }
        return Measure.valueOf(name.toUpperCase(Locale.ROOT));
    }

    private static Option<?> varyingOption(String name, Sweep sweep) {
        List<String> names = sweep.varyingOptions().stream().map(Option::name).toList();
        if (!names.contains(name)) {
            throw new InputException(
                    Location.of("--chart-x"),
                    "'" + name + "' is not an option with several values",
                    names.isEmpty() ? "Give an option a list of values" : "Give one of " + String.join(", ", names));
        }
        return sweep.varyingOptions().get(names.indexOf(name));
    }

    /** Only what decides the results, so that the page is the same however and wherever they were computed. */
    private static List<String> words(CommandSpec spec) {
        List<String> words = new ArrayList<>(List.of("sluice", spec.name()));
        for (OptionSpec option : spec.options()) {
            String name = option.longestName().substring(2);
            if (Options.find(name).isPresent() || name.equals("repeat")) {
                option.originalStringValues().forEach(value -> words.addAll(List.of(option.longestName(), value)));
            }
        }
        return words;
    }
}

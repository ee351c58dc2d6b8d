package io.sluice.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Starts Sluice and its peers as whole processes, and times them by the wall clock. */
final class Bench {
    /** A peer or a JDK that a figure needs is absent. */
    static final class Unavailable extends Exception {
        private static final long serialVersionUID = 1L;

        Unavailable(String reason) {
            super(reason);
        }
    }

    final Path root;
    final Path work;

    Bench(Path root, Path work) {
        this.root = root;
        this.work = work;
    }

    /** The words are split at spaces; paths go in the arguments that follow. */
    ProcessBuilder sluice(String words, Object... more) {
        return command(root.resolve("sluice"), List.of(words.split(" ")), more);
    }

    ProcessBuilder sluiceWithHeap(String heap, String words, Object... more) {
        ProcessBuilder process = sluice(words, more);
        process.environment().put("SLUICE_JAVA_OPTS", "-Xmx" + heap);
        return process;
    }

    ProcessBuilder sharedTool(String name, Object... arguments) throws Unavailable {
        Path tool = root.resolveSibling("shared").resolve("tools").resolve(name);
        if (!Files.exists(tool) || !Files.exists(Path.of("/usr/include/simgrid/s4u.hpp"))) {
            throw new Unavailable("it needs ../shared/tools/" + name + " and Debian's libsimgrid-dev");
        }
        return command(tool, List.of(), arguments);
    }

    ProcessBuilder java(Path home, String heap, Class<?> main, Object... arguments) {
        List<String> options = List.of("-Xmx" + heap, "-cp", System.getProperty("java.class.path"), main.getName());
        return command(home.resolve("bin/java"), options, arguments);
    }

    static Path thisJdk() {
        return Path.of(System.getProperty("java.home"));
    }

    /** This JDK if it is recent enough, or else one installed beside it. */
    static Path jdk25() throws IOException, Unavailable {
        try (Stream<Path> neighbours = Files.list(thisJdk().resolve(".."))) {
            for (Path home :
                    Stream.concat(Stream.of(thisJdk()), neighbours.sorted()).toList()) {
                Path release = home.resolve("release");
                if (Files.exists(release) && Files.readString(release).contains("JAVA_VERSION=\"25")) {
                    return home;
                }
            }
        }
        throw new Unavailable("it needs a JDK 25 beside " + thisJdk());
    }

    static ProcessBuilder command(Object program, List<String> words, Object... more) {
        List<String> command = new ArrayList<>(List.of(program.toString()));
        command.addAll(words);
        for (Object argument : more) {
            command.add(argument.toString());
        }
        return new ProcessBuilder(command);
    }

    double medianSeconds(int runs, ProcessBuilder process) throws IOException, InterruptedException {
        return medianSecondsInTurn(runs, process)[0];
    }

    /** The median of each. They take turns, so that a drift in the machine's speed leaves their ratio alone. */
    double[] medianSecondsInTurn(int runs, ProcessBuilder... processes) throws IOException, InterruptedException {
        double[][] seconds = new double[processes.length][runs];
        for (int run = 0; run < runs; run++) {
            for (int which = 0; which < processes.length; which++) {
                long start = System.nanoTime();
                execute(processes[which]);
                seconds[which][run] = (System.nanoTime() - start) / 1e9;
            }
        }
        return Arrays.stream(seconds)
                .mapToDouble(times -> Arrays.stream(times).sorted().toArray()[runs / 2])
                .toArray();
    }

    /** For a program that times itself and prints one number. */
    double medianPrinted(int runs, ProcessBuilder process) throws IOException, InterruptedException {
        double[] printed = new double[runs];
        for (int i = 0; i < runs; i++) {
            execute(process);
            printed[i] = Double.parseDouble(lastOutput().get(0));
        }
        Arrays.sort(printed);
        return printed[runs / 2];
    }

    void execute(ProcessBuilder process) throws IOException, InterruptedException {
        Path errors = work.resolve("errors");
        process.redirectOutput(work.resolve("output").toFile()).redirectError(errors.toFile());
        if (process.start().waitFor() != 0) {
            throw new IOException(process.command() + " failed:\n" + Files.readString(errors));
        }
    }

    List<String> lastOutput() throws IOException {
        return Files.readAllLines(work.resolve("output"));
    }
}

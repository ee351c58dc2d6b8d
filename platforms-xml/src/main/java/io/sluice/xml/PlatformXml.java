package io.sluice.xml;

import io.sluice.core.io.AtomicFile;
import io.sluice.core.io.TextInput;
import io.sluice.network.platform.ActorSpec;
import io.sluice.network.platform.Platform;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * SimGrid's platform files. Versions 3, 4 and 4.1 are read, with any DOCTYPE or none; version 4.1 is written. No DTD or
 * entity is ever loaded. Bad input gives an {@link io.sluice.core.io.InputException} with its file and line.
 */
public final class PlatformXml {
    private static final int MOST_CHARACTERS = 128_000_000;

    private PlatformXml() {}

    public static Platform read(Path file) {
        return read(file, Map.of());
    }

    /** Reads a file, with settings that win over its own as {@code --cfg} does. */
    public static Platform read(Path file, Map<String, String> settings) {
        return read(file, settings, warning -> {});
    }

    /** Also reports what is accepted but probably not meant, each as a sentence that starts with its file and line. */
    public static Platform read(Path file, Map<String, String> settings, Consumer<String> warnings) {
        return reader(file, settings, warnings).platform();
    }

    /** Reads a stream and leaves it open. Messages call it by the given name. */
    public static Platform read(InputStream bytes, String sourceName) {
        return parse(TextInput.readString(bytes, sourceName, MOST_CHARACTERS), sourceName);
    }

    /** Reads XML text. Messages call it by the given name. */
    public static Platform parse(String xml, String sourceName) {
        return new PlatformReader(TagReader.read(xml, sourceName), Optional.empty(), Map.of(), warning -> {})
                .platform();
    }

    /** As {@link #read(Path, Map, Consumer)}, for the text of a file that is already read. */
    public static Platform parse(String xml, Path file, Map<String, String> settings, Consumer<String> warnings) {
        return reader(xml, file, settings, warnings).platform();
    }

    /** The other files that {@link #read(Path)} reads along with this one: its profiles. */
    public static List<Path> profileFiles(Path file) {
        return reader(file, Map.of(), warning -> {}).profileFiles();
    }

    /** Reads the actors of a file, which need declare no zone. {@link Platform#withDeployment} checks their hosts. */
    public static List<ActorSpec> readDeployment(Path file) {
        return reader(file, Map.of(), warning -> {}).deployment();
    }

    /**
     * Writes a file that SimGrid loads. A link's profile, and a host's that is random or has a value at date 0, goes to
     * a file in the folder FILE.profiles.
     */
    public static void write(Platform platform, Path file) {
        write(platform, file, "");
    }

    /** The same, with a comment at the top unless it is blank. */
    public static void write(Platform platform, Path file, String comment) {
        boolean device = Files.exists(file) && !Files.isRegularFile(file);
        PlatformWriter layout = new PlatformWriter(platform, device ? Optional.empty() : Optional.of(file));
        AtomicFile.writeText(file, writer -> layout.write(writer, comment));
    }

    /**
     * Writes one document, with every profile in it as a trace; SimGrid 3.32 cannot load a link's profile in that form.
     * The writer is flushed and left open.
     */
    public static void write(Platform platform, Writer writer) {
        write(platform, writer, "");
    }

    /** The same, with a comment at the top unless it is blank. */
    public static void write(Platform platform, Writer writer, String comment) {
        try {
            new PlatformWriter(platform, Optional.empty()).write(writer, comment);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static PlatformReader reader(Path file, Map<String, String> settings, Consumer<String> warnings) {
        return reader(TextInput.readString(file, MOST_CHARACTERS), file, settings, warnings);
    }

    private static PlatformReader reader(
            String xml, Path file, Map<String, String> settings, Consumer<String> warnings) {
        Tag document = TagReader.read(xml, file.toString());
        return new PlatformReader(document, Optional.ofNullable(file.getParent()), settings, warnings);
    }
}

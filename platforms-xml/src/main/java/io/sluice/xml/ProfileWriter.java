package io.sluice.xml;

import io.sluice.core.io.AtomicFile;
import io.sluice.core.io.InputException;
import io.sluice.core.profile.Profile;
import io.sluice.network.platform.ProfileBinding;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Writes profiles as trace elements, so that the file stands alone, except where SimGrid would then differ: it aborts
 * on a trace connected to a link, applies a trace's value of date 0 late, and draws random profiles in the order it
 * meets them. Those go to files when there can be files.
 */
final class ProfileWriter {
    /** SimGrid wants a file for each resource, so they get a folder of their own. */
    private static final String FOLDER_SUFFIX = ".profiles";

    private final Optional<Path> platformFile;
    private final Map<Path, String> files = new LinkedHashMap<>();
    private final List<ProfileBinding> traces = new ArrayList<>();

    ProfileWriter(Optional<Path> platformFile) {
        this.platformFile = platformFile;
    }

    void attach(Element owner, String attribute, String name, ProfileBinding.Kind kind, Optional<Profile> profile) {
        if (profile.isEmpty()) {
            return;
        }
        boolean early = !profile.get().isDeferred()
                && (profile.get().startsAtZero() || profile.get().isStochastic());
        if (platformFile.isPresent() && (early || !isOnHost(kind))) {
            String fileName = platformFile.get().getFileName() + FOLDER_SUFFIX + "/" + (files.size() + 1) + ".txt";
            files.put(platformFile.get().resolveSibling(fileName), profile.get().toText());
            owner.set(attribute, fileName);
        } else {
            add(ProfileBinding.of(name, kind, profile.get()));
        }
    }

    void add(ProfileBinding binding) {
        traces.add(binding);
    }

    void addTraces(Element document) {
        int count = 0;
        for (ProfileBinding binding : traces) {
            String id = "trace" + ++count;
            String text = binding.profile().toText();
            document.add("trace").set("id", id).set("periodicity", "-1").setText(text.isEmpty() ? "# no events" : text);
            document.add("trace_connect")
                    .set("kind", binding.kind())
                    .set("trace", id)
                    .set("element", binding.name());
        }
    }

    static boolean isOnHost(ProfileBinding.Kind kind) {
        return kind == ProfileBinding.Kind.HOST_AVAIL || kind == ProfileBinding.Kind.SPEED;
    }

    void writeFiles() {
        if (!files.isEmpty()) {
            Path folder = Path.of(platformFile.orElseThrow() + FOLDER_SUFFIX);
            try {
                Files.createDirectories(folder);
            } catch (IOException e) {
                throw InputException.unwritable(folder, e);
            }
        }
        files.forEach((file, text) -> AtomicFile.writeText(file, writer -> writer.write(text)));
    }
}

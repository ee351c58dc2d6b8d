package io.sluice.runtime.machine;

import io.sluice.core.io.InputException;
import io.sluice.network.platform.HostSpec;
import io.sluice.network.platform.Platform;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.SortedMap;
import java.util.TreeMap;

/** The hosts of a platform that uses StarPU's names: RAM, CPU0 ... and CUDA0 ... Other hosts play no part. */
record HybridHosts(HostSpec ram, List<HostSpec> cpus, List<HostSpec> gpus) {
    static final String RAM = "RAM";
    static final String MEMORY_PROP = "memsize";
    static final String PEER_PROP = "memcpy_peer";

    private static final String CPU = "CPU";
    private static final String CUDA = "CUDA";
    private static final long MIB = 1 << 20;

    /** Empty for a plain platform. */
    static Optional<HybridHosts> of(Platform platform) {
        SortedMap<Integer, HostSpec> cpus = new TreeMap<>();
        SortedMap<Integer, HostSpec> gpus = new TreeMap<>();
        for (HostSpec host : platform.hosts()) {
            if (host.name().equals(CPU)) {
                cpus.put(Integer.MIN_VALUE, host);
            }
            putIfNumbered(host, CPU, cpus);
            putIfNumbered(host, CUDA, gpus);
        }
        Optional<HostSpec> ram = platform.findHost(RAM);
        if (ram.isEmpty() && !gpus.isEmpty()) {
            throw new InputException(
                    gpus.values().iterator().next().location(),
                    "the platform has a GPU but no host named RAM",
                    "Add <host id=\"RAM\" speed=\"1f\"/> and its routes to each GPU");
        }
        if (ram.isEmpty() || cpus.isEmpty() && gpus.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(new HybridHosts(ram.get(), List.copyOf(cpus.values()), List.copyOf(gpus.values())));
    }

    static String gpuName(int device) {
        return CUDA + device;
    }

    static String cpuName(int core) {
        return CPU + core;
    }

    static int device(HostSpec gpu) {
        return Integer.parseInt(gpu.name().substring(CUDA.length()));
    }

    /** StarPU fills nine tenths of a GPU's memory, in whole MiB. */
    static OptionalLong usableBytes(HostSpec gpu) {
        String size = gpu.properties().get(MEMORY_PROP);
        if (size == null) {
            return OptionalLong.empty();
        }
        try {
            long usable = Quantities.bytes(size) / MIB * 9 / 10 * MIB;
            if (usable == 0) {
                throw new InputException(gpu.name() + " has only " + size + " of memory", "Give a size such as 12GiB");
            }
            return OptionalLong.of(usable);
        } catch (InputException e) {
            throw e.at(gpu.location());
        }
    }

    static boolean copiesToPeers(HostSpec gpu) {
        try {
            return Quantities.flag(gpu.properties().getOrDefault(PEER_PROP, "0"));
        } catch (InputException e) {
            throw e.at(gpu.location());
        }
    }

    /** RAM, then the GPUs. */
    List<HostSpec> memories() {
        List<HostSpec> all = new ArrayList<>(List.of(ram));
        all.addAll(gpus);
        return all;
    }

    private static void putIfNumbered(HostSpec host, String prefix, Map<Integer, HostSpec> byNumber) {
        String name = host.name();
        int digits = name.length() - prefix.length();
        if (!name.startsWith(prefix) || digits < 1 || digits > 6) {
            return;
        }
        for (int i = prefix.length(); i < name.length(); i++) {
            if (name.charAt(i) < '0' || name.charAt(i) > '9') {
                return;
            }
        }
        HostSpec twin = byNumber.put(Integer.parseInt(name.substring(prefix.length())), host);
        if (twin != null) {
            throw new InputException(
                    host.location(), twin.name() + " and " + name + " have the same number", "Rename one of them");
        }
    }
}

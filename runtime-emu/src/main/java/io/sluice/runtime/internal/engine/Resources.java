package io.sluice.runtime.internal.engine;

import io.sluice.core.profile.Profile;
import io.sluice.network.platform.HostSpec;
import io.sluice.network.platform.LinkSpec;
import io.sluice.network.platform.Platform;
import io.sluice.network.platform.Route;
import io.sluice.runtime.adaptation.Adaptation;
import io.sluice.runtime.machine.Memory;
import io.sluice.runtime.machine.Worker;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;

/** The true speed and state of a machine's hosts and links, as their profiles set them. */
final class Resources {
    private final NodeRuntime runtime;
    private final Platform platform;
    private final Memory home;
    private final double[] speeds;
    private final double[] sharesWhileCopying;
    private final int[] copiesByMemory;
    private final List<List<Driver>> driversByMemory = new ArrayList<>();
    private final BitSet hostsOff = new BitSet();
    private final BitSet linksOff = new BitSet();

    /** While true, a profile that will bring something back keeps the simulation alive. */
    private boolean awaitsReturn;

    Resources(NodeRuntime runtime, Adaptation adaptation) {
        this.runtime = runtime;
        platform = runtime.machine.platform();
        home = runtime.machine.memories().get(0);
        speeds = new double[platform.hosts().size()];
        Arrays.fill(speeds, 1);
        copiesByMemory = new int[runtime.machine.memories().size()];
        runtime.machine.memories().forEach(memory -> driversByMemory.add(new ArrayList<>()));
        sharesWhileCopying = new double[runtime.drivers.length];
        for (Worker worker : runtime.machine.workers()) {
            sharesWhileCopying[worker.id()] = HostHabits.blocks(worker, adaptation) ? 0 : 1 - adaptation.overlapLoss();
        }
    }

    /** Starts the profiles. The action runs after each change of state. */
    void play(Runnable stateChanged) {
        List<List<Driver>> driversByHost = new ArrayList<>();
        platform.hosts().forEach(host -> driversByHost.add(new ArrayList<>()));
        for (Driver driver : runtime.drivers) {
            driver.pace = new Pace(runtime.simulation);
            driversByMemory.get(driver.worker.memory().id()).add(driver);
            driversByHost.get(driver.worker.host().index()).add(driver);
        }
        for (HostSpec host : platform.hosts()) {
            host.speedProfile()
                    .ifPresent(profile -> profile.play(
                            runtime.simulation,
                            share -> {
                                speeds[host.index()] = Math.max(0, share);
                                driversByHost.get(host.index()).forEach(this::applySpeed);
                            },
                            () -> awaitsReturn));
            host.stateProfile().ifPresent(profile -> playState(profile, hostsOff, host.index(), stateChanged));
        }
        for (LinkSpec link : platform.links()) {
            link.stateProfile().ifPresent(profile -> playState(profile, linksOff, link.index(), stateChanged));
        }
    }

    /** With nothing else due, goes to the next step of a profile. Returns false if none will bring anything back. */
    boolean awaitReturn() {
        awaitsReturn = true;
        boolean stepped = runtime.simulation.step();
        awaitsReturn = false;
        return stepped;
    }

    void countCopy(Memory memory, int change) {
        copiesByMemory[memory.id()] += change;
        driversByMemory.get(memory.id()).forEach(this::applySpeed);
    }

    double speed(HostSpec host) {
        return speeds[host.index()];
    }

    double bandwidth(Worker worker) {
        double nominal = Double.POSITIVE_INFINITY;
        double present = Double.POSITIVE_INFINITY;
        if (worker.memory() != home) {
            for (LinkSpec link :
                    platform.route(home.host(), worker.memory().host()).links()) {
                nominal = Math.min(nominal, link.bandwidth());
                present = Math.min(present, runtime.network().link(link).bandwidth());
            }
        }
        return present == nominal ? 1 : present / nominal;
    }

    /** A host that the first cannot reach counts as failed, since the scheduler could not tell the difference. */
    boolean isUp(Memory memory) {
        return !hostsOff.get(memory.host().index()) && routeWorks(home, memory);
    }

    boolean isUp(Worker worker) {
        return !hostsOff.get(worker.host().index()) && isUp(worker.memory());
    }

    boolean connects(Memory from, Memory to) {
        return isUp(from) && isUp(to) && routeWorks(from, to);
    }

    /** The names of what is off or has no speed. */
    List<String> stopped() {
        List<String> names = new ArrayList<>();
        for (HostSpec host : platform.hosts()) {
            if (hostsOff.get(host.index()) || speeds[host.index()] == 0) {
                names.add(host.name());
            }
        }
        linksOff.stream().forEach(index -> names.add(platform.links().get(index).name()));
        return names;
    }

    private void playState(Profile profile, BitSet off, int index, Runnable stateChanged) {
        profile.play(
                runtime.simulation,
                value -> {
                    if (off.get(index) != value <= 0) {
                        off.flip(index);
                        stateChanged.run();
                    }
                },
                () -> awaitsReturn);
    }

    private void applySpeed(Driver driver) {
        Worker worker = driver.worker;
        double share = copiesByMemory[worker.memory().id()] > 0 ? sharesWhileCopying[worker.id()] : 1;
        Objects.requireNonNull(driver.pace).setRate(speed(worker.host()) * share);
    }

    /** A flow also needs the way back, for its acknowledgements. */
    private boolean routeWorks(Memory from, Memory to) {
        return linksOff.isEmpty() || from == to || !(crossesDeadLink(from, to) || crossesDeadLink(to, from));
    }

    private boolean crossesDeadLink(Memory from, Memory to) {
        for (LinkSpec link :
                platform.findRoute(from.host(), to.host()).map(Route::links).orElse(List.of())) {
            if (linksOff.get(link.index())) {
                return true;
            }
        }
        return false;
    }
}

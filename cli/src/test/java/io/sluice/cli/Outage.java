package io.sluice.cli;

import io.sluice.core.profile.Profile;
import io.sluice.network.platform.HostSpec;
import io.sluice.network.platform.LinkSpec;
import io.sluice.network.platform.Platform;
import io.sluice.network.platform.RouteSpec;
import io.sluice.runtime.Run;
import io.sluice.runtime.machine.Machines;
import io.sluice.runtime.task.Kernel;
import io.sluice.runtime.task.TaskSpec;

/** A run of 10 s. The first host does its one task, and the other is down until 2, from 4 to 7, and from 9 on. */
final class Outage {
    private Outage() {}

    static Run run() {
        Profile states =
                Profile.builder().at(0, 0).at(2, 1).at(4, 0).at(7, 1).at(9, 0).build();
        Platform platform = Platform.builder()
                .add(HostSpec.of("steady", 1e9))
                .add(HostSpec.of("flaky", 1e9).withStateProfile(states))
                .add(LinkSpec.of("wire", 1e9, 0))
                .add(RouteSpec.of("steady", "flaky", "wire"))
                .build();
        return Run.of(Machines.of(platform, "pair"), app -> app.submit(TaskSpec.of(Kernel.of("work", 10e9))));
    }
}

package io.sluice.runtime.internal.engine;

import io.sluice.runtime.machine.Memory;
import io.sluice.runtime.observe.Transfer;
import io.sluice.runtime.task.Data;

/** A message between two nodes of a cluster, as listeners see it. */
public record NodeTransfer(
        Data data, Memory source, Memory destination, Purpose purpose, double issueDate, double startDate)
        implements Transfer {}

package io.sluice.runtime.internal.engine;

import io.sluice.runtime.task.DataSpec;

/** Data as the application and listeners of a cluster know it. It belongs to no node; each has a {@link NodeData}. */
public class ClusterData extends Handle {
    public ClusterData(Nodes nodes, DataSpec spec) {
        super(nodes.nextDataId(), spec, nodes.sharedData);
    }
}

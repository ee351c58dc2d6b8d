package io.sluice.runtime.internal.memory;

import io.sluice.runtime.task.Data;
import io.sluice.runtime.task.DataSpec;
import org.jspecify.annotations.Nullable;

/** A piece of data with its copies and the requests outstanding on them. It starts as the only copy, in RAM. */
public class ManagedData implements Data {
    private final int id;
    private final DataSpec spec;
    private final MemorySystem owner;
    final long bytes;

    // Both are made on first use, which never comes on a machine with one memory.
    private @Nullable Copy home;
    private @Nullable Copy @Nullable [] copyByNode;

    @Nullable
    Request oldestRequest;

    @Nullable
    Request newestRequest;

    /** From when a writer asks for the data until that writer ends. No other request may be made meanwhile. */
    boolean beingWritten;

    /** Which of the first 64 memories hold a valid copy. Most questions end here, without a cache miss on the copy. */
    long validInFirstNodes;

    /** Goes up whenever a copy changes state. */
    int stateChanges;

    /** Valid or not, apart from the one in RAM. */
    int otherCopies;

    protected ManagedData(int id, DataSpec spec, MemorySystem owner) {
        this.id = id;
        this.spec = spec;
        this.owner = owner;
        this.bytes = spec.shape().bytes();
        validInFirstNodes = owner.ram().bit;
    }

    public final boolean belongsTo(MemorySystem memories) {
        return owner == memories;
    }

    @Override
    public final int id() {
        return id;
    }

    @Override
    public final DataSpec spec() {
        return spec;
    }

    @Override
    public final long bytes() {
        return bytes;
    }

    @Override
    public final String toString() {
        return spec.name();
    }

    final boolean isValidIn(MemoryNode node) {
        if (node.bit != 0) {
            return (validInFirstNodes & node.bit) != 0;
        }
        Copy copy = findCopy(node);
        return copy != null && copy.isValid();
    }

    /** The copy in RAM, which heads the list of all copies in order of memory. */
    final Copy home() {
        if (home == null) {
            home = new Copy(this, owner.ram());
            home.state = Copy.State.OWNER;
        }
        return home;
    }

    final @Nullable Copy findCopy(MemoryNode node) {
        if (node.id == 0) {
            return home();
        }
        return copyByNode == null ? null : copyByNode[node.id];
    }

    final Copy copy(MemoryNode node) {
        Copy copy = findCopy(node);
        if (copy == null) {
            copy = new Copy(this, node);
            if (copyByNode == null) {
                copyByNode = new Copy[owner.nodeCount()];
            }
            copyByNode[node.id] = copy;
            otherCopies++;
            Copy before = home();
            while (before.nextCopy != null && before.nextCopy.node.id < node.id) {
                before = before.nextCopy;
            }
            copy.nextCopy = before.nextCopy;
            before.nextCopy = copy;
        }
        return copy;
    }

    /** The copy now has the current value, as do those that had it before. */
    final void share(Copy reader) {
        if (!reader.isValid()) {
            for (Copy copy = home(); copy != null; copy = copy.nextCopy) {
                if (copy == reader || copy.isValid()) {
                    copy.setState(Copy.State.SHARED);
                }
            }
        }
    }

    /** The copy becomes the only valid one. The others keep their buffers. */
    final void grantOwnership(Copy writer) {
        if (writer.state != Copy.State.OWNER) {
            for (Copy copy = home(); copy != null; copy = copy.nextCopy) {
                copy.setState(copy == writer ? Copy.State.OWNER : Copy.State.INVALID);
            }
        }
        writer.node.written(writer);
    }

    /** Invalidates one copy. If a single valid one remains, it becomes the owner. */
    final void discard(Copy victim) {
        victim.setState(Copy.State.INVALID);
        Copy survivor = null;
        for (Copy copy = home(); copy != null; copy = copy.nextCopy) {
            if (copy.isValid()) {
                if (survivor != null) {
                    return;
                }
                survivor = copy;
            }
        }
        if (survivor != null) {
            survivor.setState(Copy.State.OWNER);
        }
    }

    final void addRequest(Request request) {
        request.older = newestRequest;
        if (newestRequest == null) {
            oldestRequest = request;
        } else {
            newestRequest.newer = request;
        }
        newestRequest = request;
    }

    final void removeRequest(Request request) {
        if (request.older == null) {
            oldestRequest = request.newer;
        } else {
            request.older.newer = request.newer;
        }
        if (request.newer == null) {
            newestRequest = request.older;
        } else {
            request.newer.older = request.older;
        }
        request.older = null;
        request.newer = null;
    }
}

package io.sluice.runtime.internal.memory;

import io.sluice.runtime.observe.Transfer.Purpose;
import io.sluice.runtime.task.AccessMode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Turns demands for data into requests, and applies their effects when they complete.
 *
 * <p>Reads stay correct through one rule: a task may write only once every request outstanding on the data has
 * completed, and no request is made from then until it ends. Whatever is copied is therefore the current value, even
 * from a copy that a writer's prefetch has meanwhile invalidated.
 */
final class Coherence {
    private final Sources sources;
    private final MemorySystem.Drivers drivers;

    /** Set while recovering from a stall: a copy to RAM needs no GPU memory, so it always goes ahead. */
    boolean avoidsPeerCopies;

    Coherence(Sources sources, MemorySystem.Drivers drivers) {
        this.sources = sources;
        this.drivers = drivers;
    }

    void prefetch(DataUser user, int operand, Copy copy) {
        AccessMode mode = user.mode(operand);
        if (isUsable(copy, mode)) {
            use(copy, mode);
            copy.reserve();
            return;
        }
        Request request = bring(copy, mode, Purpose.PREFETCH, user, null);
        request.reserves = true;
        request.takesOwnership = mode.writes();
        user.notePrefetch(operand, request);
        submitIfNew(request);
    }

    void prefetch(Copy copy) {
        if (!copy.isValid() && copy.inboundRequests == 0 && !copy.data.beingWritten) {
            submitIfNew(bring(copy, AccessMode.READ, Purpose.PREFETCH, null, null));
        }
    }

    /** Counts the operand as missing until the task may use it. */
    void fetch(DataUser user, int operand, Copy copy) {
        AccessMode mode = user.mode(operand);
        ManagedData data = copy.data;
        Request prefetch = user.outstandingPrefetch(operand);
        data.beingWritten |= mode.writes();
        Request request;
        if (mode.writes() && data.oldestRequest != null) {
            if (mode.reads() && !copy.isValid()) {
                submitIfNew(bring(copy, mode, Purpose.FETCH, user, prefetch));
            }
            request = afterAllRequests(copy, user);
        } else if (isUsable(copy, mode)) {
            use(copy, mode);
            if (prefetch != null && prefetch.target == copy) {
                prefetch.cancelled = true;
            }
            return;
        } else {
            request = bring(copy, mode, Purpose.FETCH, user, prefetch);
        }
        request.awaited = true;
        request.takesOwnership = mode.writes();
        user.missingInputs++;
        submitIfNew(request);
    }

    void writeBackWhenIdle(ManagedData data) {
        if (data.spec().hasHome() && !data.home().isValid()) {
            writeBack(data, Purpose.WRITE_BACK);
        }
    }

    Request writeBack(ManagedData data, Purpose purpose) {
        Request request = hop(data.copy(sources.choose(data, data.home().node)), data.home(), purpose, null, null);
        submitIfNew(request);
        return request;
    }

    /** Makes a request, and whatever it waits behind, at least this urgent. */
    void hurry(Request request, Purpose purpose) {
        if (purpose.compareTo(request.purpose) >= 0 || request.state == Request.State.DONE) {
            return;
        }
        Channel channel = request.channel;
        if (request.state == Request.State.QUEUED && channel != null) {
            channel.remove(request);
            request.purpose = purpose;
            enqueue(request);
            return;
        }
        request.purpose = purpose;
        Request ahead = request.state == Request.State.ATTACHED ? request.target.loader : request.firstHop;
        if (ahead != null) {
            hurry(ahead, purpose);
        }
    }

    /** Applies a request that has brought its data, or has found it there. */
    void complete(Request request) {
        Copy target = request.target;
        if (request.takesOwnership) {
            target.data.grantOwnership(target);
        } else if (request.state == Request.State.IN_FLIGHT) {
            target.data.share(target);
        }
        if (request.reserves && !request.cancelled && request.state != Request.State.ATTACHED) {
            target.reserve();
        }
        List<Request> followers = request.followers;
        DataUser user = request.user;
        retire(request);
        if (request.awaited && user != null && --user.missingInputs == 0) {
            user.inputsArrived();
        }
        for (int i = 0; followers != null && i < followers.size(); i++) {
            resume(followers.get(i));
        }
        drivers.dataArrived(target.node.memory);
    }

    /** Forgets a request that is not in flight. Only safe for all requests at once, as others may wait for it. */
    void drop(Request request) {
        if (request.state == Request.State.QUEUED && request.channel != null) {
            request.channel.remove(request);
        }
        retire(request);
    }

    private void resume(Request follower) {
        if (follower.state != Request.State.ATTACHED) {
            follower.awaitedRequests--;
            submitIfNew(follower);
        } else if (follower.target.isValid()) {
            complete(follower);
        } else {
            enqueue(follower);
        }
    }

    private static boolean isUsable(Copy copy, AccessMode mode) {
        if (mode == AccessMode.SCRATCH) {
            return copy.allocated;
        }
        return copy.isValid() || (!mode.reads() && copy.node.buffers == null);
    }

    private static void use(Copy copy, AccessMode mode) {
        if (mode.writes()) {
            copy.data.grantOwnership(copy);
        }
        copy.node.touch(copy);
    }

    /** Returns the last hop, which the caller submits once it has said what else the request does. */
    private Request bring(
            Copy target, AccessMode mode, Purpose purpose, @Nullable DataUser user, @Nullable Request prefetch) {
        if (!mode.reads()) {
            return hop(null, target, purpose, user, prefetch);
        }
        Copy source = target.data.copy(sources.choose(target.data, target.node));
        Copy home = target.data.home();
        if (source == home || target == home || (!avoidsPeerCopies && sources.isDirect(source.node, target.node))) {
            return hop(source, target, purpose, user, prefetch);
        }
        Request second = hop(home, target, purpose, user, prefetch);
        if (second != prefetch && !home.isValid()) {
            Request first = hop(source, home, purpose, user, null);
            second.firstHop = first;
            second.waitFor(first);
            submitIfNew(first);
        }
        return second;
    }

    private Request hop(
            @Nullable Copy source, Copy target, Purpose purpose, @Nullable DataUser user, @Nullable Request own) {
        Request request =
                own != null && own.source == source && own.target == target ? own : mergeable(source, target, user);
        if (request == null) {
            return create(source, target, purpose, user);
        }
        if (request.user == null && user != null) {
            request.user = user;
            target.unclaimedRequests--;
        }
        hurry(request, purpose);
        return request;
    }

    private static @Nullable Request mergeable(@Nullable Copy source, Copy target, @Nullable DataUser user) {
        if ((user == null ? target.inboundRequests : target.unclaimedRequests) == 0) {
            return null;
        }
        for (Request other = target.data.oldestRequest; other != null; other = other.newer) {
            if (other.source == source
                    && other.target == target
                    && !other.cancelled
                    && (user == null || other.user == null)) {
                return other;
            }
        }
        return null;
    }

    private Request afterAllRequests(Copy target, DataUser user) {
        Request last = create(null, target, Purpose.FETCH, user);
        for (Request other = last.older; other != null; other = other.older) {
            // The task may have been prefetched for another memory than the one it runs on.
            other.takesOwnership &= other.target == target;
            last.waitFor(other);
        }
        for (Request other = target.data.oldestRequest; other != null; other = other.newer) {
            hurry(other, Purpose.FETCH);
        }
        return last;
    }

    private static Request create(@Nullable Copy source, Copy target, Purpose purpose, @Nullable DataUser user) {
        Request request = new Request(source, target, purpose, user == null ? 0 : user.priority());
        request.user = user;
        if (source != null) {
            source.hold();
            request.channel = target.node.id == 0 ? source.node.channelToRam() : target.node.channelFrom(source.node);
        } else if (target.node.buffers != null) {
            request.channel = target.node.channelFrom(target.node);
        }
        target.inboundRequests++;
        target.unclaimedRequests += user == null ? 1 : 0;
        target.data.addRequest(request);
        return request;
    }

    private void submitIfNew(Request request) {
        if (request.state == Request.State.WAITING && request.awaitedRequests == 0) {
            enqueue(request);
        }
    }

    private void enqueue(Request request) {
        Channel channel = request.channel;
        if (channel == null) {
            complete(request);
        } else {
            channel.add(request);
            drivers.requestsChanged(channel.handler.memory);
        }
    }

    private static void retire(Request request) {
        Copy target = request.target;
        if (request.state == Request.State.IN_FLIGHT) {
            target.release();
        }
        if (request.source != null) {
            request.source.release();
        }
        if (target.loader == request) {
            target.loader = null;
        }
        target.inboundRequests--;
        target.unclaimedRequests -= request.user == null ? 1 : 0;
        target.data.removeRequest(request);
        request.state = Request.State.DONE;
        request.followers = null;
        request.firstHop = null;
        request.user = null;
    }
}

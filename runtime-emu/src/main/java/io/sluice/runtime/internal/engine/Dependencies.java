package io.sluice.runtime.internal.engine;

import io.sluice.runtime.scheduler.TaskQueue;
import io.sluice.runtime.task.AccessMode;
import io.sluice.runtime.task.Task;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Decides when jobs become ready, from their accesses, their explicit predecessors and the right to commute. */
final class Dependencies {
    private final List<Job> unblocked = new ArrayList<>();
    private final WaitingJobs waiting = new WaitingJobs();
    private int submitted;

    /** Returns whether the job is ready at once. */
    boolean add(Job job, List<Task> predecessors) {
        job.order = submitted++;
        int ticket = waiting.nextTicket();
        int missingTurns = 0;
        for (int operand = 0; operand < job.operandCount(); operand++) {
            AccessMode mode = job.mode(operand);
            if (mode != AccessMode.SCRATCH && !job.data(operand).addAccess(ticket, mode)) {
                missingTurns++;
            }
        }
        if (missingTurns > 0) {
            waiting.add(job, missingTurns);
        }
        for (int i = 0; i < predecessors.size(); i++) {
            TaskJob predecessor = (TaskJob) predecessors.get(i);
            if (!predecessor.finished) {
                if (predecessor.followers == null) {
                    predecessor.followers = new ArrayList<>(2);
                }
                predecessor.followers.add(job);
                job.blockers++;
            }
        }
        return job.blockers == 0 && takeCommuteRights(job);
    }

    /** Puts the jobs that this one's end makes ready on top of a stack, the earliest submitted uppermost. */
    void finish(Job job, ArrayDeque<Job> ready) {
        for (int operand = 0; operand < job.operandCount(); operand++) {
            if (job.mode(operand) == AccessMode.COMMUTE) {
                passCommuteRight(job.data(operand));
            }
        }
        int commuteWaiters = unblocked.size();
        for (int operand = 0; operand < job.operandCount(); operand++) {
            if (job.mode(operand) != AccessMode.SCRATCH) {
                job.data(operand).endAccess(waiting, unblocked);
            }
        }
        if (job instanceof TaskJob task && task.followers != null) {
            for (Job follower : task.followers) {
                if (--follower.blockers == 0) {
                    unblocked.add(follower);
                }
            }
            task.followers = null;
        }
        sortBySubmission(commuteWaiters);
        int kept = 0;
        for (int i = 0; i < unblocked.size(); i++) {
            if (takeCommuteRights(unblocked.get(i))) {
                unblocked.set(kept++, unblocked.get(i));
            }
        }
        while (kept > 0) {
            ready.push(unblocked.get(--kept));
        }
        unblocked.clear();
    }

    /** The successors through one piece of data come in order, so there is rarely anything to do. */
    private void sortBySubmission(int from) {
        for (int i = from + 1; i < unblocked.size(); i++) {
            if (unblocked.get(i - 1).order > unblocked.get(i).order) {
                unblocked.subList(from, unblocked.size()).sort((a, b) -> Integer.compare(a.order, b.order));
                return;
            }
        }
    }

    private void passCommuteRight(Handle handle) {
        TaskJob next = handle.commuteWaiters == null ? null : handle.commuteWaiters.poll();
        handle.commuteHolder = next;
        if (next == null) {
            handle.commuteWaiters = null;
        } else {
            unblocked.add(next);
        }
    }

    /** Rights are taken in order of registration, so two tasks never each hold what the other waits for. */
    static boolean takeCommuteRights(Job job) {
        if (!(job instanceof TaskJob task) || !task.site.commutes) {
            return true;
        }
        for (Handle wanted = firstMissingRight(task); wanted != null; wanted = firstMissingRight(task)) {
            if (wanted.commuteHolder != null) {
                if (wanted.commuteWaiters == null) {
                    wanted.commuteWaiters = TaskQueue.byPriority();
                }
                wanted.commuteWaiters.add(task, task);
                return false;
            }
            wanted.commuteHolder = task;
        }
        return true;
    }

    private static @Nullable Handle firstMissingRight(Job job) {
        Handle first = null;
        for (int operand = 0; operand < job.operandCount(); operand++) {
            Handle handle = job.data(operand);
            if (job.mode(operand) == AccessMode.COMMUTE
                    && handle.commuteHolder != job
                    && (first == null || handle.id() < first.id())) {
                first = handle;
            }
        }
        return first;
    }
}

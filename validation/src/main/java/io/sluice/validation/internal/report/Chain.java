package io.sluice.validation.internal.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The tasks, copies and delays that set a run's makespan. From the last task it goes back to whatever each task or copy
 * waited for last, so its parts cover the time from 0 to the makespan exactly once.
 */
final class Chain {
    /**
     * A stretch of time, in seconds.
     *
     * @param activity the one under way, or else the one that was waiting; null after the last task
     */
    record Part(
            Cause cause, double start, double end, @Nullable Activity activity) {
        double seconds() {
            return end - start;
        }

        boolean isDelay() {
            return cause != Cause.DEPENDENCY && cause != Cause.BUSY_WORKER && cause != Cause.COPY;
        }

        String name() {
            String subject = activity instanceof TaskRun task
                    ? task.task.name()
                    : activity instanceof CopyRun copy ? copy.data.name() : "the end";
            return isDelay() ? "before " + subject : subject;
        }

        String place() {
            return activity instanceof TaskRun task
                    ? task.worker().name()
                    : activity instanceof CopyRun copy ? copy.route() : "";
        }
    }

    private final List<Part> parts = new ArrayList<>();
    /** Everything after this date is explained. */
    private double cursor;
    /** Why the next task to be explained is on the chain. */
    private Cause reason = Cause.DEPENDENCY;

    Chain(FinishedRun run) {
        cursor = run.makespanSeconds;
        Activity next =
                Activity.later(run.tasks.isEmpty() ? null : run.tasks.get(run.tasks.size() - 1), run.lastRankMessage);
        double lastEnd = next == null ? 0 : next.end;
        backTo(Math.max(lastEnd, run.lastResumeSeconds), Cause.SUBMISSION, null);
        backTo(lastEnd, run.lastRankMessage == null ? Cause.RUNTIME : Cause.SUBMISSION, null);
        while (next != null) {
            next = next instanceof TaskRun task ? explain(task) : explain((CopyRun) next);
        }
        Collections.reverse(parts);
    }

    /** In order of date, none of them empty. */
    List<Part> parts() {
        return parts;
    }

    double seconds(Cause cause) {
        return parts.stream()
                .filter(part -> part.cause() == cause)
                .mapToDouble(Part::seconds)
                .sum();
    }

    /** Like the two methods that follow, returns what comes before on the chain. */
    private @Nullable Activity explain(TaskRun task) {
        backTo(task.start, reason, task);
        Activity last = task.previous;
        if (task.lastCopy != null && (last == null || task.lastCopy.end > last.end)) {
            last = task.lastCopy;
        }
        if (last == null || last.end <= task.ready) {
            return explainReadiness(task);
        }
        backTo(last.end, Cause.RUNTIME, task);
        reason = Cause.BUSY_WORKER;
        return last;
    }

    private @Nullable Activity explain(CopyRun copy) {
        backTo(copy.start, Cause.COPY, copy);
        Activity blocker = copy.blocker;
        double couldLeave = blocker == null ? 0 : blocker.end;
        if (copy.isBetweenRanks()) {
            backTo(couldLeave, Cause.SUBMISSION, copy);
            reason = Cause.DEPENDENCY;
            return blocker;
        }
        if (copy.requester != null && (blocker == null || blocker.end <= copy.requester.ready)) {
            backTo(copy.requester.ready, Cause.COPY_SETUP, copy);
            return explainReadiness(copy.requester);
        }
        // A message that could have left before a failure was only asked for by the recovery.
        backTo(Math.max(couldLeave, copy.lastOutageChange), Cause.COPY_SETUP, copy);
        backTo(couldLeave, Cause.FAILURE, copy);
        reason = blocker instanceof TaskRun task && task.writes(copy.data) ? Cause.DEPENDENCY : Cause.BUSY_WORKER;
        return blocker;
    }

    private @Nullable Activity explainReadiness(TaskRun task) {
        reason = Cause.DEPENDENCY;
        Activity releaser = task.releaser;
        if (task.message != null && (releaser == null || task.message.end > releaser.end)) {
            releaser = task.message;
        }
        if (task.setBack && (releaser == null || releaser.end < task.submit)) {
            backTo(0, Cause.FAILURE, task);
            return null;
        }
        if (releaser != null && releaser.end >= task.submit) {
            backTo(releaser.end, task.setBack && releaser.end < task.withdrawn ? Cause.FAILURE : Cause.RUNTIME, task);
            return releaser;
        }
        backTo(task.submit, Cause.RUNTIME, task);
        backTo(task.awaited == null ? 0 : task.awaited.end, Cause.SUBMISSION, task);
        return task.awaited;
    }

    private void backTo(double date, Cause cause, @Nullable Activity activity) {
        if (date < cursor) {
            parts.add(new Part(cause, date, cursor, activity));
            cursor = date;
        }
    }
}

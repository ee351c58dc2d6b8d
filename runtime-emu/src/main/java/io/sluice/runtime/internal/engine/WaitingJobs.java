package io.sluice.runtime.internal.engine;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The jobs of one runtime that wait for their turn on some data, each under a ticket. Data queues only the tickets. So a
 * job is not fetched from memory until its last turn comes, and the collector keeps the jobs of one node together.
 */
final class WaitingJobs {
    private static final int NONE = -1;

    private @Nullable Job[] jobs = new Job[16];

    /** By ticket, the turns that it lacks; or for a free ticket, the next free one. */
    private int[] missingTurns = new int[jobs.length];

    private int issued;
    private int free = NONE;

    /** The ticket that {@link #add} will use next. */
    int nextTicket() {
        return free == NONE ? issued : free;
    }

    /** The turns together count as one of the job's blockers. */
    void add(Job job, int turns) {
        int ticket = nextTicket();
        if (ticket == free) {
            free = missingTurns[ticket];
        } else if (issued++ == jobs.length) {
            jobs = Arrays.copyOf(jobs, ticket + ticket / 2);
            missingTurns = Arrays.copyOf(missingTurns, jobs.length);
        }
        jobs[ticket] = job;
        missingTurns[ticket] = turns;
        job.blockers++;
    }

    /** Lists the job if nothing else blocks it. */
    void grantTurn(int ticket, List<Job> nowReady) {
        if (--missingTurns[ticket] == 0) {
            Job job = Objects.requireNonNull(jobs[ticket]);
            jobs[ticket] = null;
            missingTurns[ticket] = free;
            free = ticket;
            if (--job.blockers == 0) {
                nowReady.add(job);
            }
        }
    }
}

package io.sluice.validation.scenario;

import io.sluice.core.SimulationException;
import io.sluice.runtime.Run;
import io.sluice.runtime.RunResult;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;

/** Runs many cases on several threads. Their outcomes, and the order of those, do not depend on how many. */
public final class Batch {
    /** Bounds the outcomes that wait in memory behind one slow case. */
    private static final int CASES_AHEAD_PER_THREAD = 256;

    /** Carries out one case. It is called on several threads at once. */
    @FunctionalInterface
    public interface Executor {
        /** The index counts the cases from 0. Add any listeners to the run, then execute it. */
        RunResult execute(int index, Run run);
    }

    private interface PoolWork {
        void runOn(ExecutorService pool) throws InterruptedException, ExecutionException;
    }

    private final Resolver resolver;
    private final Executor executor;
    private final int threads;
    private final ReadWriteLock heap = new ReentrantReadWriteLock(true);

    public Batch(Resolver resolver, int threads) {
        this(resolver, threads, (index, run) -> run.execute());
    }

    public Batch(Resolver resolver, int threads, Executor executor) {
        if (threads < 1) {
            throw new IllegalArgumentException("a batch cannot run on " + threads + " threads");
        }
        this.resolver = resolver;
        this.threads = threads;
        this.executor = executor;
    }

    /** Hands over each outcome on the calling thread, in the order of the cases. A failure does not stop the rest. */
    public void run(Iterable<Scenario> cases, Consumer<Outcome> receiver) {
        withPool(pool -> {
            Queue<Future<Outcome>> started = new ArrayDeque<>();
            Iterator<Scenario> rest = cases.iterator();
            int count = 0;
            while (rest.hasNext() || !started.isEmpty()) {
                while (rest.hasNext() && started.size() / threads < CASES_AHEAD_PER_THREAD) {
                    Scenario scenario = rest.next();
                    int index = count++;
                    started.add(pool.submit(() -> outcomeOf(index, scenario)));
                }
                receiver.accept(started.remove().get());
            }
        });
    }

    /** As {@link #run}, but hands over each outcome as soon as its case ends, with the index of that case. */
    public void runUnordered(List<Scenario> cases, ObjIntConsumer<Outcome> receiver) {
        withPool(pool -> {
            CompletionService<Map.Entry<Integer, Outcome>> ended = new ExecutorCompletionService<>(pool);
            int started = 0;
            for (int received = 0; received < cases.size(); received++) {
                // One spare case for each thread keeps it busy while the receiver works.
                for (; started < cases.size() && started - received < 2 * threads; started++) {
                    int index = started;
                    Scenario scenario = cases.get(index);
                    ended.submit(() -> Map.entry(index, outcomeOf(index, scenario)));
                }
                Map.Entry<Integer, Outcome> next = ended.take().get();
                receiver.accept(next.getValue(), next.getKey());
            }
        });
    }

    private void withPool(PoolWork user) {
        ExecutorService pool = Executors.newFixedThreadPool(threads, work -> {
            Thread thread = new Thread(work, "sluice-case");
            thread.setDaemon(true);
            return thread;
        });
        try {
            user.runOn(pool);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new SimulationException("The cases were interrupted.", e);
        } catch (ExecutionException e) {
            throw new IllegalStateException(e.getCause());
        } finally {
            pool.shutdownNow();
        }
    }

    /** A case that ran out of memory may have lost it to its neighbours, so it runs again with the heap to itself. */
    private Outcome outcomeOf(int index, Scenario scenario) {
        Outcome outcome = attempt(index, scenario, heap.readLock());
        boolean crowded =
                threads > 1 && outcome.failure().filter(Batch::isOutOfMemory).isPresent();
        return crowded ? attempt(index, scenario, heap.writeLock()) : outcome;
    }

    private Outcome attempt(int index, Scenario scenario, Lock share) {
        List<String> warnings = new ArrayList<>();
        share.lock();
        try {
            RunResult result = executor.execute(index, resolver.run(scenario).onWarning(warnings::add));
            return new Outcome(scenario, warnings, Optional.of(result), Optional.empty());
        } catch (RuntimeException | VirtualMachineError | LinkageError | AssertionError e) {
            return new Outcome(scenario, warnings, Optional.empty(), Optional.of(e));
        } finally {
            share.unlock();
        }
    }

    private static boolean isOutOfMemory(Throwable failure) {
        return failure instanceof OutOfMemoryError || failure.getCause() instanceof OutOfMemoryError;
    }
}

package io.sluice.runtime.internal.engine;

import io.sluice.runtime.task.AccessMode;

/** A won't-use hint. It is ordered like a read, so it takes effect when the last earlier writer ends. */
final class Hint extends Job {
    private static final AccessMode[] LIKE_A_READ = {AccessMode.READ};

    Hint(Handle data) {
        super(data, LIKE_A_READ);
    }

    @Override
    public int priority() {
        return 0;
    }

    @Override
    protected void inputsArrived() {
        throw new IllegalStateException("a hint fetches nothing");
    }
}

package org.wavelets.core.work;

import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;

/** The tasks of one {@link Workers#forEach} call, which any number of threads take in order. */
final class Batch {
    private static final int NONE = -1;

    private final int count;
    private final IntConsumer task;
    private final BooleanSupplier cancelled;

    /** Stands in for the caller's interrupt flag, which waiting clears. */
    private volatile boolean interrupted;

    private int next;
    private int running;
    private int failedIndex;
    private Throwable failure;

    Batch(int count, IntConsumer task) {
        this.count = count;
        this.task = task;
        BooleanSupplier signal = Cancellation.signal();
        Thread caller = Thread.currentThread();
        cancelled = () -> signal.getAsBoolean() || caller.isInterrupted() || interrupted;
    }

    /** Works on a pool thread, under the caller's cancellation signal. */
    void help() {
        Cancellation.callWith(cancelled, () -> {
            work();
            return null;
        });
    }

    /** Runs tasks until none is left to start. */
    void work() {
        for (int index = take(); index != NONE; index = take()) {
            Throwable thrown = null;
            try {
                Cancellation.check();
                task.accept(index);
            } catch (RuntimeException | Error e) {
                thrown = e;
            } finally {
                release(index, thrown);
            }
        }
    }

    /** Waits for the tasks that other threads are running, then throws the first failure. */
    synchronized void finish() {
        while (running > 0) {
            try {
                wait();
            } catch (InterruptedException e) {
                interrupted = true;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
        if (failure instanceof Error error) {
            throw error;
        }
        if (failure instanceof RuntimeException exception) {
            throw exception;
        }
    }

    private synchronized int take() {
        if (next == count || failure != null) {
            return NONE;
        }
        running++;
        return next++;
    }

    private synchronized void release(int index, Throwable thrown) {
        if (thrown != null && (failure == null || index < failedIndex)) {
            failure = thrown;
            failedIndex = index;
        }
        if (--running == 0) {
            notifyAll();
        }
    }
}

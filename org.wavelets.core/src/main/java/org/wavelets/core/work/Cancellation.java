package org.wavelets.core.work;

import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/** Lets a host stop a computation without a flag being passed through every numerical method. */
public final class Cancellation {
    private static final BooleanSupplier NEVER = () -> false;
    private static final ThreadLocal<BooleanSupplier> SIGNAL = new ThreadLocal<>();

    private Cancellation() {}

    /**
     * Runs work that stops at its next {@link #check()} once a signal is given. Tasks that it hands to
     * {@link Workers} inherit the signal, and the signal of an enclosing call stays in force.
     *
     * @param <T> the type of the result
     * @param cancelled the signal; it is polled often and from several threads
     * @param work the computation
     * @return the computation's result
     */
    public static <T> T callWith(BooleanSupplier cancelled, Supplier<T> work) {
        BooleanSupplier outer = SIGNAL.get();
        SIGNAL.set(outer == null ? cancelled : () -> cancelled.getAsBoolean() || outer.getAsBoolean());
        try {
            return work.get();
        } finally {
            if (outer == null) {
                SIGNAL.remove();
            } else {
                SIGNAL.set(outer);
            }
        }
    }

    /**
     * Stops the computation if it has been cancelled. Call it at least every 0.1 s of work.
     *
     * @throws CancellationException if the signal has been given or this thread has been interrupted
     */
    public static void check() {
        if (signal().getAsBoolean() || Thread.currentThread().isInterrupted()) {
            throw new CancellationException("The computation was cancelled.");
        }
    }

    static BooleanSupplier signal() {
        BooleanSupplier signal = SIGNAL.get();
        return signal == null ? NEVER : signal;
    }
}

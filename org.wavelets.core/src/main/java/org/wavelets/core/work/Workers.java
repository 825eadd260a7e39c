package org.wavelets.core.work;

import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;

/**
 * The one bounded pool that all computations share. The calling thread always takes part, so nested calls cannot
 * deadlock and a busy pool only means less help. Its threads are daemons that end after half a second without work.
 */
public final class Workers {
    /** The system property that caps the threads of one computation, the caller included. */
    public static final String THREADS_PROPERTY = "wavelets.threads";

    private static final int IDLE_MILLIS = 500;
    private static final int PROCESSORS = Runtime.getRuntime().availableProcessors();
    private static final AtomicInteger THREAD_NUMBER = new AtomicInteger();
    private static final ThreadPoolExecutor POOL = newPool();

    private Workers() {}

    /** {@return the most threads that work on one call: the processors, or {@value #THREADS_PROPERTY} if lower} */
    public static int parallelism() {
        return Math.max(1, Math.min(PROCESSORS, Integer.getInteger(THREADS_PROPERTY, PROCESSORS)));
    }

    /**
     * Runs a task for each index, checking for cancellation before each, and returns when none is running. After a
     * failure no more tasks start, and the failure with the lowest index is thrown, as a plain loop would.
     *
     * @param count the number of tasks
     * @param task receives each index from 0 to {@code count - 1} once
     */
    public static void forEach(int count, IntConsumer task) {
        int helpers = count < 2 ? 0 : Math.min(count, parallelism()) - 1;
        if (helpers == 0) {
            for (int index = 0; index < count; index++) {
                Cancellation.check();
                task.accept(index);
            }
            return;
        }
        Batch batch = new Batch(count, task);
        Runnable help = batch::help;
        try {
            limitPool(parallelism() - 1);
            for (int i = 0; i < helpers; i++) {
                POOL.execute(help);
            }
        } finally {
            batch.work();
            // Requests that no thread took up would keep the task's data reachable.
            POOL.getQueue().removeIf(queued -> queued == help);
        }
        batch.finish();
    }

    private static void limitPool(int threads) {
        if (POOL.getCorePoolSize() != threads && threads > 0) {
            POOL.setCorePoolSize(threads);
        }
    }

    private static ThreadPoolExecutor newPool() {
        ThreadPoolExecutor pool = new ThreadPoolExecutor(
                1, PROCESSORS, IDLE_MILLIS, TimeUnit.MILLISECONDS, new LinkedBlockingQueue<>(), Workers::newThread);
        pool.allowCoreThreadTimeOut(true);
        return pool;
    }

    private static Thread newThread(Runnable body) {
        // A shared thread must not inherit the context of the workflow that happened to start it.
        Thread thread = new Thread(null, body, "wavelets-worker-" + THREAD_NUMBER.incrementAndGet(), 0, false);
        thread.setDaemon(true);
        return thread;
    }
}

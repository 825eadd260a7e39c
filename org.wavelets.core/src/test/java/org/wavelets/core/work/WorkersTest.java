package org.wavelets.core.work;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.wavelets.core.Samples;

@Timeout(60)
class WorkersTest {
    @Test
    void nestedCallsRunEveryTaskOnceOnBoundedThreads() {
        AtomicIntegerArray runs = new AtomicIntegerArray(1000);
        Set<Thread> threads = ConcurrentHashMap.newKeySet();
        Workers.forEach(
                10,
                a -> Workers.forEach(
                        10,
                        b -> Workers.forEach(10, c -> {
                            runs.incrementAndGet(100 * a + 10 * b + c);
                            threads.add(Thread.currentThread());
                        })));
        assertTrue(IntStream.range(0, 1000).allMatch(index -> runs.get(index) == 1));
        assertTrue(threads.size() <= Workers.parallelism());
    }

    @Test
    void oneThreadMeansTheCallerAlone() {
        Set<Thread> threads = ConcurrentHashMap.newKeySet();
        assertEquals(1, Samples.onOneThread(() -> {
            Workers.forEach(100, index -> threads.add(Thread.currentThread()));
            return Workers.parallelism();
        }));
        assertEquals(Set.of(Thread.currentThread()), threads);
    }

    @Test
    void theFirstFailureIsThrownAndStopsTheRest() {
        AtomicInteger started = new AtomicInteger();
        IllegalStateException thrown = assertThrows(
                IllegalStateException.class,
                () -> Workers.forEach(100_000, index -> {
                    started.incrementAndGet();
                    if (index >= 7) {
                        throw new IllegalStateException("task " + index);
                    }
                }));
        assertEquals("task 7", thrown.getMessage());
        assertTrue(started.get() <= 7 + Workers.parallelism());
    }

    @Test
    void helpersInheritCancellationAndEndWhenIdle() throws InterruptedException {
        assumeTrue(Workers.parallelism() > 1);
        Set<Thread> threads = ConcurrentHashMap.newKeySet();
        Runnable spin = () -> Workers.forEach(2, index -> {
            threads.add(Thread.currentThread());
            while (true) {
                Cancellation.check();
                Thread.yield();
            }
        });
        assertThrows(
                CancellationException.class,
                () -> Cancellation.callWith(() -> threads.size() == 2, () -> {
                    spin.run();
                    return null;
                }));
        threads.remove(Thread.currentThread());
        Thread helper = threads.iterator().next();
        assertTrue(helper.isDaemon());
        helper.join();
        Cancellation.check();
    }

    @Test
    void anOuterSignalStaysInForce() {
        assertThrows(
                CancellationException.class,
                () -> Cancellation.callWith(
                        () -> true,
                        () -> Cancellation.callWith(() -> false, () -> {
                            Cancellation.check();
                            return null;
                        })));
    }

    @Test
    void anInterruptCancelsAndIsKept() {
        Thread.currentThread().interrupt();
        try {
            assertThrows(CancellationException.class, () -> Workers.forEach(10, index -> {}));
        } finally {
            assertTrue(Thread.interrupted());
        }
    }
}

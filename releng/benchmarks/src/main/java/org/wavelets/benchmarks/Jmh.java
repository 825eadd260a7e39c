package org.wavelets.benchmarks;

import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.wavelets.core.work.Workers;

/**
 * Runs JMH benchmarks, each in JVMs of its own, and gives their median time in seconds.
 *
 * @param threads the cap on the pool
 * @param quick whether to take fewer and shorter samples
 */
record Jmh(int threads, boolean quick) {
    /** KNIME's default heap and collector. */
    static final List<String> KNIME_JVM = List.of("-Xmx2g", "-XX:+UseG1GC");

    /** The time of one call, once the JIT has compiled it. That takes a few calls, however long each is. */
    double steady(Class<?> type, String method) throws RunnerException {
        return median(options(type, method)
                .mode(Mode.SampleTime)
                .forks(quick ? 1 : 2)
                .warmupIterations(quick ? 1 : 3)
                .warmupTime(TimeValue.seconds(1))
                .measurementIterations(quick ? 1 : 3)
                .measurementTime(TimeValue.seconds(1)));
    }

    /** The time of the first LSW spectrum with a filter, after a number of calls with others. */
    double firstCall(int earlierCalls) throws RunnerException {
        return median(options(FirstCall.class, "spectrum")
                .mode(Mode.SingleShotTime)
                .param("earlierCalls", Integer.toString(earlierCalls))
                .forks(quick ? 1 : 5)
                .warmupIterations(0)
                .measurementIterations(1));
    }

    /** The time of the first call in a new JVM. */
    double cold(Class<?> type, String method) throws RunnerException {
        return median(options(type, method)
                .mode(Mode.SingleShotTime)
                .forks(quick ? 1 : 3)
                .warmupIterations(0)
                .measurementIterations(1));
    }

    private ChainedOptionsBuilder options(Class<?> type, String method) {
        System.err.println("Timing " + type.getSimpleName() + "." + method + ", threads: " + threads);
        return new OptionsBuilder()
                .include(Pattern.quote(type.getName() + "." + method) + "$")
                .jvmArgs(KNIME_JVM.toArray(String[]::new))
                .jvmArgsAppend("-D" + Workers.THREADS_PROPERTY + "=" + threads)
                .timeUnit(TimeUnit.SECONDS)
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT);
    }

    private static double median(ChainedOptionsBuilder options) throws RunnerException {
        return new Runner(options.build())
                .runSingle()
                .getPrimaryResult()
                .getStatistics()
                .getPercentile(50);
    }
}

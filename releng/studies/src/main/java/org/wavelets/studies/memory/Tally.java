package org.wavelets.studies.memory;

import org.wavelets.core.memory.MemoryEstimate;
import org.wavelets.core.memory.MemoryEstimator;
import org.wavelets.studies.StudyPage;

/** How one estimator did on the paths of one cell. The first four figures are over the paths with an estimate. */
record Tally(double bias, double rmse, double coverage, double width, double weak, double rejected, double undefined) {
    private static final double TEST_LEVEL = 0.05;

    static Tally of(MemoryEstimator estimator, double[][] paths, double truth) {
        double errors = 0;
        double squares = 0;
        double covered = 0;
        double widths = 0;
        double weak = 0;
        double rejected = 0;
        double fitted = 0;
        for (double[] path : paths) {
            MemoryEstimate estimate = estimator.estimate(path);
            if (estimate.outcome() == MemoryEstimate.Outcome.FITTED) {
                fitted++;
                errors += estimate.d() - truth;
                squares += Math.pow(estimate.d() - truth, 2);
                covered += estimate.lower() <= truth && truth <= estimate.upper() ? 1 : 0;
                widths += estimate.upper() - estimate.lower();
                weak += estimate.isWeaklyIdentified() ? 1 : 0;
                rejected += estimate.fitPValue() < TEST_LEVEL ? 1 : 0;
            }
        }
        return new Tally(
                errors / fitted,
                Math.sqrt(squares / fitted),
                covered / fitted,
                widths / fitted,
                weak / fitted,
                rejected / fitted,
                1 - fitted / paths.length);
    }

    static String decimal(double value) {
        return StudyPage.number(value, 4);
    }
}

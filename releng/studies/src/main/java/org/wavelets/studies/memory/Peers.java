package org.wavelets.studies.memory;

import java.io.BufferedOutputStream;
import java.io.BufferedReader;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.wavelets.core.kernel.RealFft;

/** The estimators that the robust one is compared with. Neither takes gaps, so both get the series closed up. */
final class Peers {
    private static final double Z_95 = 1.959964;

    /** The usual choice of local Whittle's bandwidth is the length to this power. */
    private static final double BANDWIDTH_POWER = 0.65;

    private Peers() {}

    /** An estimate of d with its 95% interval, and whether it claims long memory. */
    record Answer(double d, double lower, double upper, boolean claims) {
        static Answer of(double d, double lower, double upper) {
            return new Answer(d, lower, upper, lower > 0);
        }

        static Answer normal(double d, double error) {
            return of(d, d - Z_95 * error, d + Z_95 * error);
        }
    }

    static double[] closedUp(double[] path) {
        return Arrays.stream(path).filter(Double::isFinite).toArray();
    }

    /** Robinson's (1995) estimator. */
    static Answer localWhittle(double[] path) {
        double[] x = closedUp(path);
        double[] periodogram = RealFft.of(x.length).power(x);
        int bandwidth = (int) Math.pow(x.length, BANDWIDTH_POWER);
        UnivariateObjectiveFunction objective = new UnivariateObjectiveFunction(d -> {
            double sum = 0;
            double logs = 0;
            for (int j = 1; j <= bandwidth; j++) {
                double log = Math.log(j);
                sum += Math.exp(2 * d * log) * periodogram[j];
                logs += log;
            }
            return Math.log(sum) - 2 * d * logs / bandwidth;
        });
        double d = new BrentOptimizer(1e-4, 1e-4)
                .optimize(new MaxEval(100), objective, GoalType.MINIMIZE, new SearchInterval(-1, 2))
                .getPoint();
        return Answer.normal(d, 0.5 / Math.sqrt(bandwidth));
    }

    /** Runs releng/studies/peers/fracdiff.R. */
    static List<Answer> fracdiff(List<double[]> paths) throws IOException {
        Path file = Files.createTempFile("fracdiff", ".bin");
        try {
            try (DataOutputStream out = new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
                for (double[] path : paths) {
                    double[] x = closedUp(path);
                    out.writeDouble(x.length);
                    for (double value : x) {
                        out.writeDouble(value);
                    }
                }
            }
            Process r = new ProcessBuilder("Rscript", "releng/studies/peers/fracdiff.R", file.toString())
                    .redirectError(ProcessBuilder.Redirect.INHERIT)
                    .start();
            try (BufferedReader lines = r.inputReader()) {
                List<Answer> answers = lines.lines()
                        .map(line -> line.split(" "))
                        .map(cells -> Answer.normal(Double.parseDouble(cells[0]), Double.parseDouble(cells[1])))
                        .toList();
                if (answers.size() != paths.size()) {
                    throw new IOException("R answered for " + answers.size() + " of " + paths.size() + " paths.");
                }
                return answers;
            }
        } finally {
            Files.delete(file);
        }
    }
}

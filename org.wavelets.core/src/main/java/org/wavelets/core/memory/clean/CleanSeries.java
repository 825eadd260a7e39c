package org.wavelets.core.memory.clean;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.wavelets.core.kernel.CosineTransform;

/** A series without its cycles, with its outliers turned into gaps, and with the gaps filled. */
public final class CleanSeries {
    /** A gap spoils the fit of a cycle by about its share of the rows, and each round multiplies that share in. */
    private static final int MAX_ROUNDS = 5;

    /** Outliers are sought twice, since the largest can hide a cycle that hides the rest. */
    private static final int OUTLIER_ROUNDS = 2;

    /** With fewer rows, nothing stands out from the rest. */
    private static final int SHORTEST_SEARCHED = 16;

    /** A wave uses up the coefficients that lie nearer to it than this. */
    private static final double WAVE_REACH = 2;

    /**
     * Beside a wave, coefficients are used up too while they exceed those further off by this share and by so many
     * standard errors.
     */
    private static final double LEAST_SKIRT_EXCESS = 0.3;

    private static final double SKIRT_ERRORS = 3;

    /** Bounds the cost of a wave in a long series. */
    private static final int WIDEST_SKIRT = 1 << 14;

    /** The weight of a lag in the variance of d falls with its square, so the first few tell enough. */
    private static final int CLUSTERING_LAGS = 4;

    private final CosineTransform transform;
    private final BitSet gaps = new BitSet();
    private final int missing;
    private Cycles cycles;
    private double[] errorCoefficients;
    private double exposure = 1;

    /**
     * Cleans a series.
     *
     * @param values with a range of about 1 and NaN in the gaps; they are not changed
     * @param transform for all or nearly all rows
     * @param outlierDeviations how many robust deviations from its neighbours make a value an outlier
     */
    public CleanSeries(double[] values, CosineTransform transform, double outlierDeviations) {
        this.transform = transform;
        for (int t = 0; t < values.length; t++) {
            if (Double.isNaN(values[t])) {
                gaps.set(t);
            }
        }
        missing = gaps.cardinality();
        double tick = Outliers.tick(values);
        GapFilling filling = null;
        double[] filled = values;
        for (int round = 0; round < MAX_ROUNDS; round++) {
            if (!gaps.isEmpty()) {
                double[] rest = cycles == null ? values : cycles.rest();
                filling = new GapFilling(blanked(rest), gaps);
                filled = withPattern(filling.filled(), filled, rest);
            }
            cycles = new Cycles(filled, transform);
            BitSet outliers = round < OUTLIER_ROUNDS && values.length >= SHORTEST_SEARCHED
                    ? Outliers.find(cycles.rest(), gaps, outlierDeviations, tick)
                    : new BitSet();
            gaps.or(outliers);
            if (outliers.isEmpty() && (gaps.isEmpty() || cycles.waves().isEmpty())) {
                break;
            }
        }
        if (filling != null) {
            errorCoefficients = transform.apply(filling.drawError());
            exposure = 1 - (double) filling.longGaps().cardinality() / values.length;
        }
    }

    private double[] blanked(double[] values) {
        double[] blanked = values.clone();
        gaps.stream().forEach(t -> blanked[t] = Double.NaN);
        return blanked;
    }

    /** Puts back the cycles, which are the difference between a series and its rest. */
    private double[] withPattern(double[] filledRest, double[] series, double[] rest) {
        double[] sum = series.clone();
        gaps.stream().forEach(t -> sum[t] = filledRest[t] + (series == rest ? 0 : series[t] - rest[t]));
        return sum;
    }

    /** {@return the cleaned values, which are not to be changed} */
    public double[] values() {
        return cycles.rest();
    }

    /** {@return the waves that were removed} */
    public List<Sinusoid> waves() {
        return cycles.waves();
    }

    /** {@return how many values were outliers} */
    public int outliers() {
        return gaps.cardinality() - missing;
    }

    /** {@return the coefficients that the waves have used up} */
    public BitSet usedUp() {
        BitSet used = new BitSet();
        for (Sinusoid wave : waves()) {
            double reach = Math.max(WAVE_REACH, skirt((int) Math.round(wave.position())));
            used.set((int) Math.floor(wave.position() - reach) + 1, (int) Math.ceil(wave.position() + reach));
        }
        return used;
    }

    /** How far the spectrum is raised on both sides of a wave, as it is if the wave's size or phase drifts. */
    private int skirt(int centre) {
        int far = Math.min(WIDEST_SKIRT, Math.min(centre, cycles.restCoefficients().length - 1 - centre) / 2);
        double background = ring(centre, far / 2, far);
        int reach = 0;
        // Rings double in width, and the skirt ends where two in a row are not raised.
        for (int inner = (int) WAVE_REACH; 8 * inner <= far && inner <= 2 * Math.max(WAVE_REACH, reach); inner *= 2) {
            double excess = Math.max(LEAST_SKIRT_EXCESS, SKIRT_ERRORS * Math.sqrt(1.0 / inner + 2.0 / far));
            reach = ring(centre, inner, 2 * inner) > (1 + excess) * background ? 2 * inner : reach;
        }
        return reach;
    }

    /** The geometric mean of the two sides' mean squared coefficients, beyond one distance and up to another. */
    private double ring(int centre, int inner, int outer) {
        double[] c = cycles.restCoefficients();
        double below = 0;
        double above = 0;
        for (int distance = inner + 1; distance <= outer; distance++) {
            below += c[centre - distance] * c[centre - distance];
            above += c[centre + distance] * c[centre + distance];
        }
        return Math.sqrt(below * above) / (outer - inner);
    }

    /** {@return the squared cosine coefficients that the series would be expected to have without gaps} */
    public double[] squares() {
        return completed(cycles.restCoefficients().clone());
    }

    /**
     * {@return the same for the values less some shifts} Long gaps are filled anew, or they would keep the trend's
     * dent.
     */
    public double[] squares(Shifts shifts) {
        double[] shifted = shifts.removeFrom(values());
        if (exposure < 1) {
            shifted = new GapFilling(blanked(shifted), gaps).filled();
        }
        return completed(transform.apply(shifted));
    }

    private double[] completed(double[] coefficients) {
        for (int j = 0; j < coefficients.length; j++) {
            coefficients[j] *= coefficients[j];
        }
        if (errorCoefficients != null) {
            Arrays.setAll(coefficients, j -> (coefficients[j] + Math.pow(errorCoefficients[j], 2)) / exposure);
        }
        return coefficients;
    }

    /**
     * {@return the share of a degree of freedom that a coefficient is worth} A gap is no evidence. And where large
     * shocks e come together, the variance of an autocorrelation at lag k, and with it that of d, grows by
     * E[e(t)² e(t − k)²] / E[e²]².
     */
    public double evidence(double[] shocks) {
        double sum = 0;
        double products = 0;
        double pairs = 0;
        double recent = 0;
        int recentCount = 0;
        for (int t = 0; t < shocks.length; t++) {
            double square = shocks[t] * shocks[t];
            double leaving = t < CLUSTERING_LAGS ? 0 : shocks[t - CLUSTERING_LAGS] * shocks[t - CLUSTERING_LAGS];
            sum += square;
            products += square * recent;
            pairs += square > 0 ? recentCount : 0;
            recent += square - leaving;
            recentCount += (square > 0 ? 1 : 0) - (leaving > 0 ? 1 : 0);
        }
        int observed = shocks.length - gaps.cardinality();
        double clustering = products / pairs / Math.pow(sum / observed, 2);
        return observed / (shocks.length * (clustering > 1 ? clustering : 1));
    }

    /** {@return the errors of an AR(2), as a regression of each change on the value and change before; 0 in gaps} */
    public double[] shocks() {
        double[] x = values();
        double mean = 0;
        for (double value : x) {
            mean += value;
        }
        mean /= x.length;
        double levels = 0;
        double changes = 0;
        double mixed = 0;
        double onLevel = 0;
        double onChange = 0;
        for (int t = 2; t < x.length; t++) {
            double level = x[t - 1] - mean;
            double change = x[t - 1] - x[t - 2];
            levels += level * level;
            changes += change * change;
            mixed += level * change;
            onLevel += level * (x[t] - x[t - 1]);
            onChange += change * (x[t] - x[t - 1]);
        }
        double determinant = levels * changes - mixed * mixed;
        double byLevel = (onLevel * changes - onChange * mixed) / determinant;
        double byChange = (onChange * levels - onLevel * mixed) / determinant;
        double[] shocks = new double[x.length];
        double drift = (x[x.length - 1] - x[1] - byChange * (x[x.length - 2] - x[0])) / (x.length - 2);
        for (int t = 2; t < x.length; t++) {
            shocks[t] = x[t] - x[t - 1] - drift - byLevel * (x[t - 1] - mean) - byChange * (x[t - 1] - x[t - 2]);
        }
        gaps.stream().forEach(t -> shocks[t] = 0);
        return shocks;
    }
}

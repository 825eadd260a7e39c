package org.wavelets.core.memory.robust;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.wavelets.core.kernel.CosineTransform;
import org.wavelets.core.memory.clean.CleanSeries;
import org.wavelets.core.memory.clean.ShiftSearch;
import org.wavelets.core.memory.clean.Shifts;
import org.wavelets.core.memory.clean.Sinusoid;

/** Leads one series through the steps of the robust estimate. */
public final class RobustFit {
    /** A fit is poor below this p-value. Strict, so that a panel of well-behaved series seldom has one. */
    public static final double POOR_FIT = 0.001;

    /** The parameters of the plain model, and one more band to spare. */
    public static final int FEWEST_BANDS = 3;

    /** Fine levels are given up for a better fit only while so many coefficients remain. */
    private static final int FEWEST_COEFFICIENTS = 32;

    /** Above this d, the kink where the mirror image begins outweighs the series, so it is differenced. */
    private static final double HIGHEST_UNDIFFERENCED = 1.5;

    /** With a lower d it is AR terms that make the spectrum steep, and a difference would be one too many. */
    private static final double LOWEST_DIFFERENCED = 0.8;

    private static final int MAX_DIFFERENCES = 3;

    /** Enough steps would explain any long memory, so only this many may speak against it without being proven. */
    private static final int UNPROVEN_TERMS = 3;

    /** Unproven shifts widen the interval if they are within this much log evidence of being proven. */
    private static final double PLAUSIBLE = 4;

    /** Within this much they still forbid a claim of long memory. */
    private static final double CONCEIVABLE = 8;

    /** What the other models can add to the log evidence of the first two, where the plain one was the likeliest. */
    private static final double SCREEN_MARGIN = 2;

    /** The log prior odds against each step or power of a trend: long memory makes swings that look like them. */
    private static final double LOG_ODDS_AGAINST_TERM = 2.5;

    /**
     * Where noise or an MA term lifts d by this much, the series is a wandering level in noise. Shifts describe the
     * same thing, and get even odds.
     */
    private static final double WANDERING_EXCESS = 0.25;

    /** A residual variance below this, in a series with a range of about 1, is rounding. */
    private static final double ROUNDING = 1e-22;

    /** The fit of the cycles can leave this share of their variance. */
    private static final double WAVE_PRECISION = 1e-6;

    private final Settings settings;
    private final int differences;
    private final CleanSeries clean;
    private final BitSet usedUp;
    private final double evidence;
    private final Echo echo;
    /** The first level to fit. */
    private final int finest;

    private boolean wanders;

    /**
     * What is assumed.
     *
     * @param models the plain one first
     * @param knownNoise the variance of known noise, in the unit of the values
     * @param outlierDeviations how far out an outlier lies
     * @param finest the first level, or 0 for the first from which on a model fits
     * @param coarsest the last level
     * @param confidence the level of the interval
     * @param transforms gives the plan for a length
     */
    public record Settings(
            List<Model> models,
            double knownNoise,
            double outlierDeviations,
            int finest,
            int coarsest,
            double confidence,
            IntFunction<CosineTransform> transforms) {}

    /** The series less some shifts, fitted on all of its coefficients so that it can be compared with others. */
    private record Account(Shifts shifts, double[] squares, Posterior posterior, double logEvidence) {}

    private RobustFit(double[] values, Settings settings, int differences) {
        this.settings = settings;
        this.differences = differences;
        clean = new CleanSeries(values, settings.transforms.apply(values.length), settings.outlierDeviations);
        usedUp = clean.usedUp();
        double[] shocks = clean.shocks();
        evidence = clean.evidence(shocks);
        echo = likeliestEcho(Echo.suspects(shocks, evidence, settings.transforms));
        // A value that is held says nothing about periods shorter than twice the hold.
        boolean held = echo.kind() == Echo.Kind.MOVING_SUM && mostlyRepeats(values);
        finest = settings.finest > 0 ? settings.finest : held ? PowerBands.levels(2 * echo.lag()) : 1;
    }

    private static boolean mostlyRepeats(double[] values) {
        return IntStream.range(1, values.length)
                        .filter(t -> values[t] == values[t - 1])
                        .count()
                > values.length / 2;
    }

    /**
     * Fits a series.
     *
     * @param values with a range of about 1, and NaN in the gaps
     * @param settings what is assumed
     * @return empty if nothing random is left once cycles, outliers and shifts are out
     */
    public static Optional<FitResult> of(double[] values, Settings settings) {
        Optional<FitResult> result = new RobustFit(values, settings, 0).result();
        double[] changes = values;
        for (int taken = 1; taken <= MAX_DIFFERENCES && isTooSmooth(result, changes); taken++) {
            double[] before = changes;
            changes = new double[before.length - 1];
            for (int t = 0; t < changes.length; t++) {
                changes[t] = before[t + 1] - before[t];
            }
            result = new RobustFit(changes, settings, taken).result();
        }
        return result;
    }

    private static boolean isTooSmooth(Optional<FitResult> result, double[] values) {
        if (result.isEmpty() || !result.get().steep()) {
            return false;
        }
        int pairs = 0;
        for (int t = 1; t < values.length; t++) {
            pairs += Double.isNaN(values[t] - values[t - 1]) ? 0 : 1;
        }
        return pairs >= Math.max(FEWEST_COEFFICIENTS / 2, values.length / 4);
    }

    private Optional<FitResult> result() {
        Account plain = account(Shifts.NONE, echo.undo(clean.squares()));
        if (plain.posterior == null) {
            return Optional.empty();
        }
        wanders = plain.posterior.estimate() > plain.posterior.plainMode() + WANDERING_EXCESS;

        List<Shifts> proposals = ShiftSearch.propose(clean.values());
        Optional<Account> rival = proposals.stream()
                .filter(shifts -> shifts.terms() <= UNPROVEN_TERMS)
                .max(Comparator.comparingDouble(Shifts::score))
                .flatMap(shifts -> rival(shifts, plain));
        Account best = rival.map(found -> bestAccount(plain, found, proposals)).orElse(plain);
        if (best.posterior == null) {
            return Optional.empty();
        }
        return Optional.of(describe(best, best == plain ? rival : Optional.of(plain)));
    }

    /** Tries the other proposals only if the level wanders, or the first gains enough to pay for one step. */
    private Account bestAccount(Account plain, Account rival, List<Shifts> proposals) {
        Account best = rival.logEvidence > plain.logEvidence ? rival : plain;
        double gain = rival.logEvidence + penalty(rival.shifts) - plain.logEvidence;
        if (wanders || gain > penalty(rival.shifts) / rival.shifts.terms()) {
            double highest = proposals.stream().mapToDouble(Shifts::score).max().orElseThrow();
            for (Shifts shifts : proposals) {
                if (shifts != rival.shifts && (shifts.terms() < rival.shifts.terms() || shifts.score() == highest)) {
                    double needed = best.logEvidence - plain.logEvidence + penalty(shifts) - SCREEN_MARGIN;
                    Account other = screened(shifts, plain, needed).orElse(best);
                    best = other.logEvidence > best.logEvidence ? other : best;
                }
            }
        }
        return best;
    }

    private Optional<Account> rival(Shifts shifts, Account plain) {
        double penalty = penalty(shifts);
        return screened(shifts, plain, Math.min(penalty - CONCEIVABLE, penalty / shifts.terms() + PLAUSIBLE));
    }

    /** Most proposals fall so far short of the gain that they need that the likeliest few models show it. */
    private Optional<Account> screened(Shifts shifts, Account plain, double needed) {
        double[] squares = echo.undo(clean.squares(shifts));
        if (!wanders && plain.posterior.likeliestModel() == settings.models.get(0)) {
            PowerBands bands = PowerBands.of(
                    squares, new PowerBands.Selection(finest, settings.coarsest, usedUp, differences, evidence, false));
            if (isRandom(bands)
                    && new Posterior(bands, settings.models.subList(0, 2), settings.knownNoise).logEvidence()
                            < plain.logEvidence + needed) {
                return Optional.empty();
            }
        }
        return Optional.of(account(shifts, squares));
    }

    private Echo likeliestEcho(List<Echo> suspects) {
        Echo best = Echo.NONE;
        double highest = suspects.isEmpty() ? 0 : logEvidence(best);
        for (Echo suspect : suspects) {
            double logEvidence = logEvidence(suspect) - suspect.penalty(clean.values().length);
            if (logEvidence > highest) {
                highest = logEvidence;
                best = suspect;
            }
        }
        return best;
    }

    private double logEvidence(Echo undone) {
        double[] squares = clean.squares();
        double logJacobian = 0;
        for (int j = 1; j < squares.length; j++) {
            double factor = undone.factor(j, squares.length);
            squares[j] *= factor;
            logJacobian += usedUp.get(j) || j <= (squares.length - 1) >> settings.coarsest
                    ? 0
                    : evidence * Math.log(factor) / 2;
        }
        PowerBands bands = bands(squares, 1, usedUp);
        return isRandom(bands) ? posterior(bands).logEvidence() + logJacobian : Double.MAX_VALUE;
    }

    /** Shifts that leave nothing random are certain, and have no posterior. */
    private Account account(Shifts shifts, double[] squares) {
        PowerBands bands = bands(squares, finest, usedUp);
        if (!isRandom(bands)) {
            return new Account(shifts, squares, null, Double.MAX_VALUE);
        }
        Posterior posterior = posterior(bands);
        return new Account(shifts, squares, posterior, posterior.logEvidence() - penalty(shifts));
    }

    private double penalty(Shifts shifts) {
        return shifts.penalty(clean.values().length) + (wanders ? 0 : shifts.terms() * LOG_ODDS_AGAINST_TERM);
    }

    private boolean isRandom(PowerBands bands) {
        double waves = 0;
        for (Sinusoid wave : clean.waves()) {
            waves += wave.variance();
        }

        return bands.size >= FEWEST_BANDS && bands.mean(bands.power) > ROUNDING + WAVE_PRECISION * waves;
    }

    private PowerBands bands(double[] squares, int finest, BitSet skipped) {
        return PowerBands.of(
                squares,
                new PowerBands.Selection(
                        finest,
                        settings.coarsest,
                        skipped,
                        differences,
                        evidence,
                        settings.models.stream().anyMatch(Model::takesFurtherLags)));
    }

    private Posterior posterior(PowerBands bands) {
        return new Posterior(bands, settings.models, settings.knownNoise);
    }

    private FitResult describe(Account best, Optional<Account> other) {
        // Each term of the shifts has taken about one of the slowest coefficients with it.
        BitSet skipped = (BitSet) usedUp.clone();
        skipped.set(0, best.shifts.terms() + 1);
        int level = finest;
        Posterior posterior = best.posterior;
        if (best.shifts.terms() > 0) {
            PowerBands bands = bands(best.squares, finest, skipped);
            posterior = bands.size >= FEWEST_BANDS ? posterior(bands) : posterior;
        }
        FittedSpectrum likeliest = posterior.likeliest();
        double pValue = likeliest.pValue(posterior.bands());
        while (pValue < POOR_FIT && settings.finest == 0 && best.squares.length >> level >= FEWEST_COEFFICIENTS) {
            PowerBands bands = bands(best.squares, ++level, skipped);
            if (bands.size < 2 * FEWEST_BANDS) {
                break;
            }
            posterior = posterior(bands);
            likeliest = posterior.likeliest();
            pValue = likeliest.pValue(bands);
        }
        double lower = posterior.lower(settings.confidence);
        double upper = posterior.upper(settings.confidence);
        boolean mayExplain = false;
        if (other.isPresent()) {
            double otherLower = other.get().posterior.lower(settings.confidence);
            mayExplain = other.get().shifts.terms() > 0
                    && otherLower <= 0
                    && other.get().logEvidence > best.logEvidence - CONCEIVABLE;
            if (other.get().logEvidence > best.logEvidence - PLAUSIBLE) {
                lower = Math.min(lower, otherLower);
                upper = Math.max(upper, other.get().posterior.upper(settings.confidence));
            }
        }
        return new FitResult(
                posterior.estimate(),
                lower,
                upper,
                Math.max(lower, posterior.lowerIfWandering(settings.confidence)),
                posterior.bands(),
                likeliest,
                pValue,
                best.shifts,
                mayExplain,
                clean.waves(),
                echo,
                clean.outliers(),
                differences,
                posterior.plainMode() > differences + HIGHEST_UNDIFFERENCED
                        && posterior.estimate() > differences + LOWEST_DIFFERENCED);
    }
}

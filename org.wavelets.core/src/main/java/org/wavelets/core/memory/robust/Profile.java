package org.wavelets.core.memory.robust;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.wavelets.core.memory.robust.ConditionalFit.Point;
import org.wavelets.core.work.Cancellation;

/** One model's posterior density of d, up to a factor: known at points a few deviations apart, and smooth between. */
final class Profile {
    /** A log density this far below the peak adds nothing to an interval. */
    static final double NEGLIGIBLE = 5;

    /** The log density is nearly a parabola, so points may be this many deviations apart. */
    private static final double DEVIATIONS_PER_STEP = 2.6;

    private static final double LONGEST_STEP = 0.25;
    private static final double SHORTEST_STEP = 1e-5;
    private static final int MAX_POINTS = 200;

    private final Model model;
    private final ConditionalFit fit;
    private final int differences;
    /** The highest log density of the models before this one. */
    private final double rivalPeak;

    private final Model.Prior prior;
    private final double logPriorHeight;
    private final List<Point> points = new ArrayList<>();
    private Point best;

    /** Walks from a first guess both ways, within 1 below and 2 above the number of differences taken. */
    Profile(Model model, ConditionalFit fit, double guess, int differences, double rivalPeak) {
        this.rivalPeak = rivalPeak;
        this.model = model;
        this.fit = fit;
        this.differences = differences;
        prior = model.prior().plus(differences);
        logPriorHeight = Math.log(model.weight()) + prior.logHeight();
        Cancellation.check();
        Point start = fit.at(Math.max(lowest(differences), Math.min(highest(differences), guess)));
        best = start;
        // An AR root near 1 stands in for a unit of d, so each may make a further peak that much lower.
        walk(start, -1, guess - model.arOrder());
        Collections.reverse(points);
        points.add(start);
        walk(start, 1, start.d());
    }

    static int lowest(int differences) {
        return differences - 1;
    }

    static int highest(int differences) {
        return differences + 2;
    }

    private void walk(Point start, int direction, double atLeastTo) {
        double end = direction < 0 ? lowest(differences) : highest(differences);
        Point point = start;
        for (int i = 0; i < MAX_POINTS && point.d() != end; i++) {
            double deviationsToPeak = direction * point.slope() * point.deviation();
            double step = DEVIATIONS_PER_STEP * point.deviation();
            double ahead = logDensity(point) + (deviationsToPeak > 0 ? deviationsToPeak * deviationsToPeak : 0);
            if (ahead < Math.max(rivalPeak, logDensity(best)) - NEGLIGIBLE) {
                double left = direction * (Math.max(atLeastTo, prior.low() - prior.shoulder()) - point.d());
                if (direction > 0 || left <= 0) {
                    return;
                }
                step = deviationsToPeak < 0 ? LONGEST_STEP : step;
            } else if (deviationsToPeak > 2 * DEVIATIONS_PER_STEP) {
                step = deviationsToPeak * point.deviation() / 2;
            }
            step = step > SHORTEST_STEP ? Math.min(step, LONGEST_STEP) : SHORTEST_STEP;
            point = fit.at(Math.abs(end - point.d()) <= step ? end : point.d() + direction * step, point);
            points.add(point);
            best = logDensity(point) > logDensity(best) ? point : best;
        }
    }

    private double logDensity(Point point) {
        return point.logEvidence() + logPrior(point.d());
    }

    private double logPrior(double d) {
        return logPriorHeight + prior.logShape(d);
    }

    Model model() {
        return model;
    }

    Point best() {
        return best;
    }

    /** The highest log density at a point. */
    double peak() {
        return logDensity(best);
    }

    /** The d at which the parabola through the best point peaks, if that is near. */
    double mode() {
        double reach = Math.min(LONGEST_STEP, DEVIATIONS_PER_STEP * best.deviation()) / 2;
        double shift = Math.max(-reach, Math.min(reach, best.slope() * best.deviation() * best.deviation()));
        return Math.max(lowest(differences), Math.min(highest(differences), best.d() + shift));
    }

    /** The log evidence of the model with d fixed at 0, or −∞ if that is far below a given one. */
    double logEvidenceWithoutMemory(double reference) {
        Point nearest = points.get(0);
        for (Point point : points) {
            nearest = Math.abs(point.d()) < Math.abs(nearest.d()) ? point : nearest;
        }
        double logWeight = Math.log(model.weight());
        double atMost = nearest.logEvidence() + Math.max(0, -nearest.slope() * nearest.d());
        return atMost + logWeight < reference - 2 * NEGLIGIBLE
                ? Double.NEGATIVE_INFINITY
                : fit.at(0, nearest).logEvidence() + logWeight;
    }

    /** The model at its mode. */
    FittedSpectrum describe() {
        return fit.describe(fit.at(mode(), best));
    }

    /** Widens a range of d to hold all that lies above a log density. */
    void widen(double[] range, double floor) {
        for (int i = 0; i < points.size(); i++) {
            if (logDensity(points.get(i)) >= floor) {
                range[0] = Math.min(range[0], points.get(Math.max(0, i - 1)).d());
                range[1] = Math.max(
                        range[1], points.get(Math.min(points.size() - 1, i + 1)).d());
            }
        }
    }

    /** The density over exp(reference) in the middle of equal cells. */
    double[] density(double from, double width, int cells, double reference) {
        double[] density = new double[cells];
        for (int i = 1; i < points.size(); i++) {
            Point left = points.get(i - 1);
            Point right = points.get(i);
            if (Math.max(logDensity(left), logDensity(right)) < reference - 3 * NEGLIGIBLE) {
                continue;
            }
            double span = right.d() - left.d();
            double rise = (right.logEvidence() - left.logEvidence()) / span;
            // The slopes at the ends tell how the curve bulges, unless a step has jumped over much of it.
            double bulge = Math.min((left.slope() - right.slope()) / (2 * span), NEGLIGIBLE / (span * span));
            int cell = (int) Math.max(0, Math.ceil((left.d() - from) / width - 0.5));
            for (; cell < cells && from + (cell + 0.5) * width < right.d(); cell++) {
                double d = from + (cell + 0.5) * width;
                double value = left.logEvidence() + (d - left.d()) * (rise + bulge * (right.d() - d));
                density[cell] = Math.exp(value + logPrior(d) - reference);
            }
        }
        return density;
    }
}

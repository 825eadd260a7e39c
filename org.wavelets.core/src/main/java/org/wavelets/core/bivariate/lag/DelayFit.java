package org.wavelets.core.bivariate.lag;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.wavelets.core.kernel.Confidence;
import org.wavelets.core.work.Cancellation;

/** The sign and delay of greatest likelihood, and the interval of all delays that fit nearly as well. */
public final class DelayFit {
    /** A peak of the scan is climbed if its likelihood is within this share and margin of the highest. */
    private static final double RIVAL_SHARE = 0.5;

    private static final double RIVAL_MARGIN = 3;
    private static final int MOST_STARTS = 8;

    /** One alignment serves the delays within so many rows of its lag. */
    private static final int REACH = 3;

    /** The bands are chosen on the same data, which sharpens the likelihood. Without this, 95% intervals cover 93%. */
    private static final double SELECTION = 1.25;

    /** The rows by which the shocks' delay may differ from that of a copy with this share of their likelihood. */
    private static final double MOST_DRIFT = 2;

    private static final double FITTING_SHARE = 0.5;

    /** Clipping heavy tails can shift the delay by up to about this many rows, however long the series are. */
    private static final double LEAST_ERROR = 0.01;

    private final Summit best;
    private final AlignedPair.Carriers carriers;
    private double lower;
    private double upper;
    private boolean ambiguous;

    private record Start(Coupling coupling, int sign, int step, double height) {}

    private DelayFit(List<Summit> summits, double confidence, double limit) {
        best = summits.stream()
                .max(Comparator.comparingDouble(
                        summit -> merit(summit) - summit.coupling().reserve() * Math.abs(summit.height())))
                .orElseThrow();
        carriers = best.carriers();
        double fall = carriers.dispersion() * SELECTION * Math.pow(Confidence.normalQuantile(confidence), 2) / 2;
        lower = best.delay() - LEAST_ERROR;
        upper = best.delay() + LEAST_ERROR;
        for (Summit summit : withInertia(summits, limit)) {
            double margin = fall - Math.max(0, merit(best) - merit(summit));
            if (margin > 0) {
                lower = Math.min(lower, summit.edge(summit.height() - margin, -1, limit));
                upper = Math.max(upper, summit.edge(summit.height() - margin, 1, limit));
                ambiguous |= summit.coupling().inertia() == 0 && best.contradicts(summit);
            }
        }
    }

    /** {@return the fit from the peaks of a scan, or null if the series share too few rows at all of them} */
    public static DelayFit of(LagScan scan, double confidence) {
        double limit = scan.range().maxLag() + 0.5;
        List<AlignedPair> pairs = new ArrayList<>();
        List<Summit> summits = new ArrayList<>();
        for (Start start : starts(scan)) {
            Cancellation.check();
            int lag = start.step() / 2;
            AlignedPair pair = pairs.stream()
                    .filter(known -> Math.abs(known.lag() - lag) <= REACH)
                    .findFirst()
                    .orElseGet(() -> new AlignedPair(scan.series(), scan.reference(), scan.range(), lag));
            pairs.add(pair);
            if (!pair.isEmpty()) {
                summits.add(Summit.climb(pair, start.coupling(), start.sign(), start.step() / 2.0, limit));
            }
        }
        return summits.isEmpty() ? null : new DelayFit(withoutDriftedShocks(summits), confidence, limit);
    }

    /** {@return 1 or −1} */
    public int sign() {
        return best.sign();
    }

    /** {@return the delay in rows} */
    public double delay() {
        return best.delay();
    }

    /** {@return the interval's lower end} */
    public double lower() {
        return lower;
    }

    /** {@return the interval's upper end} */
    public double upper() {
        return upper;
    }

    /** {@return the correlation of the aligned series in the bands that carry the link} */
    public double strength() {
        return carriers.strength();
    }

    /** {@return whether the other sign, or a separate peak, lies within the interval's likelihood} */
    public boolean isAmbiguous() {
        return ambiguous;
    }

    Summit summit() {
        return best;
    }

    /** The root-mean-square frequency of the link. */
    double frequency() {
        return carriers.frequency();
    }

    /**
     * The filter that whitens a very smooth series delays it by many rows, and one that meets noise does not. Where the
     * shocks' delay is far from a copy's that fits, it measures that difference.
     */
    private static List<Summit> withoutDriftedShocks(List<Summit> summits) {
        Summit copy = summits.stream()
                .filter(summit -> !summit.coupling().ofShocks())
                .max(Comparator.comparingDouble(DelayFit::merit))
                .orElse(null);
        return summits.stream()
                .filter(summit -> copy == null
                        || !summit.coupling().ofShocks()
                        || Math.abs(summit.delay() - copy.delay()) <= MOST_DRIFT
                        || copy.height() < FITTING_SHARE * summit.height())
                .toList();
    }

    /**
     * A response that fades slowly starts before the delay that fits it best as a whole. Where that start fits as well,
     * it belongs in the interval.
     */
    private List<Summit> withInertia(List<Summit> summits, double limit) {
        List<Summit> all = new ArrayList<>(summits);
        double plain = best.pair().logLikelihood(Coupling.COPY, best.sign(), best.delay());
        for (int side = -1; side <= 1; side += 2) {
            double delay = best.delay();
            double height = plain - Coupling.inert(side).get(0).handicap();
            for (Coupling coupling : Coupling.inert(side)) {
                Summit summit = Summit.climb(best.pair(), coupling, best.sign(), delay, limit);
                all.add(summit);
                if (summit.height() < height) {
                    break;
                }
                delay = summit.delay();
                height = summit.height();
            }
        }
        return all;
    }

    private static double merit(Summit summit) {
        return summit.height() - PeakChance.remoteness(summit.delay());
    }

    /** The highest local maxima of the scan's own, coarser likelihood. */
    private static List<Start> starts(LagScan scan) {
        List<Start> starts = new ArrayList<>();
        int last = 2 * scan.range().maxLag();
        for (Coupling coupling : scan.correlations().couplings()) {
            for (int sign = -1; sign <= 1; sign += 2) {
                double[] heights = heights(scan, coupling, sign);
                for (int i = 0; i < heights.length; i++) {
                    boolean rises = i == 0 || heights[i] > heights[i - 1];
                    if (rises && Double.isFinite(heights[i]) && (i == 2 * last || heights[i] >= heights[i + 1])) {
                        starts.add(new Start(
                                coupling, sign, i - last, heights[i] - PeakChance.remoteness((i - last) / 2.0)));
                    }
                }
            }
        }
        starts.sort(Comparator.comparingDouble(Start::height).reversed());
        double top = starts.isEmpty() ? 0 : starts.get(0).height();
        return starts.stream()
                .filter(start -> start.height() >= RIVAL_SHARE * Math.max(0, top) + Math.min(0, top) - RIVAL_MARGIN)
                .limit(MOST_STARTS)
                .toList();
    }

    /** The likelihood at each step; minus infinity where even a correlation for each octave could not make a rival. */
    private static double[] heights(LagScan scan, Coupling coupling, int sign) {
        OctaveCorrelations octaves = scan.correlations();
        double[] degrees = new double[octaves.octaves()];
        Arrays.setAll(degrees, octave -> octaves.degrees(octave, octave + 1));
        BandLikelihood likelihood = new BandLikelihood(degrees);
        LagScan.Peak peak = scan.strongest();
        double known = Math.min(PeakChance.HIGHEST_CORRELATION, Math.abs(peak.correlation()));
        double least = RIVAL_SHARE / 2 * known * known * peak.chance().degrees();
        int last = 2 * scan.range().maxLag();
        double[] heights = new double[2 * last + 1];
        double[] correlations = new double[degrees.length];
        for (int step = -last; step <= last; step++) {
            double squares = 0;
            for (int octave = 0; octave < degrees.length; octave++) {
                double correlation = sign * octaves.correlation(coupling, octave, octave + 1, step);
                correlations[octave] = Math.min(PeakChance.HIGHEST_CORRELATION, correlation);
                squares += correlation > 0 ? degrees[octave] * correlation * correlation : 0;
            }
            heights[step + last] = squares < least ? Double.NEGATIVE_INFINITY : likelihood.of(correlations);
        }
        return heights;
    }
}

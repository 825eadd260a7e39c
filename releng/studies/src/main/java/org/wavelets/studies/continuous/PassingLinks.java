package org.wavelets.studies.continuous;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.wavelets.core.bivariate.Estimate;
import org.wavelets.core.bivariate.LeadLagResult;
import org.wavelets.core.continuous.CoherenceMap;
import org.wavelets.core.continuous.Detrending;
import org.wavelets.core.continuous.Patch;
import org.wavelets.studies.Battery;
import org.wavelets.studies.Battery.Kind;
import org.wavelets.studies.StudyPage;

/** How often the Coherence Map finds a link in half a series, and gives it the right sign, delay and start. */
record PassingLinks(MapTrials trials, StudyPage page) {
    private static final int ROWS = 512;
    private static final int HALF = ROWS / 2;

    /** Series are drawn so much longer at each end, which leaves room for any delay. */
    private static final int MARGIN = 32;

    private static final int DRAWN = ROWS + 2 * MARGIN;

    /** A start counts as right within so many rows. */
    private static final int NEAR_START = 50;

    private record Link(int sign, int delay) {
        double of(double[] source, int row) {
            return sign * source[MARGIN + row - delay];
        }

        boolean isStated(LeadLagResult link) {
            return link.sign() == sign && Math.abs(link.delay().value() - delay) <= 1;
        }

        boolean isDenied(LeadLagResult link) {
            Estimate found = link.delay();
            return !isStated(link) && (link.sign() != sign || delay < found.lower() || delay > found.upper());
        }
    }

    /** The series is the delayed reference in its second half, and a series of the same kind in the first. */
    void halves() {
        page.header("series", "noise 0.5, delay 3", "0.5, opposite, −6", "0.5, 20", "1, 1", "1, 6");
        for (Kind kind : MapTrials.kinds("white noise", "random walk", "t3", "5% gaps")) {
            page.row(
                    kind.name(),
                    half(kind, 0.5, new Link(1, 3)),
                    half(kind, 0.5, new Link(-1, -6)),
                    half(kind, 0.5, new Link(1, 20)),
                    half(kind, 1, new Link(1, 1)),
                    half(kind, 1, new Link(1, 6)));
        }
    }

    private String half(Kind kind, double noise, Link link) {
        return trials.shares(DRAWN, b -> {
            double[] source = kind.draw(b);
            double[] other = kind.draw(b);
            double[] added = kind.draw(b);
            double[] series = rows(t -> noise * added[t] + (t < HALF ? other[t] : link.of(source, t)));
            return judge(series, rows(t -> source[MARGIN + t]), null, link);
        });
    }

    /** Links that change, and links in a band so narrow that a delay may pass for another. */
    void traps() {
        page.header("pair", "found / right / wrong / start");
        turn("a lag of 4 becomes a lead of 4", new Link(1, 4), new Link(1, -4));
        turn("the sign changes, at a lag of 2", new Link(1, 2), new Link(-1, 2));
        turn("a lag of 1 becomes one of 5", new Link(1, 1), new Link(1, 5));
        narrow("a sine of 16 rows, 11 later", b -> b.series(t -> 2 * Math.sin(Math.PI * t / 8)), new Link(1, 11));
        narrow("a season of 12 rows, 8 later", b -> b.season(12, 2), new Link(1, 8));
        narrow("AR(2) with a cycle of 12, 9 later", b -> Battery.scaled(b.cycle(12, 0.95), 0.3), new Link(1, 9));
        narrow("the same, opposite and 2 later", b -> Battery.scaled(b.cycle(12, 0.95), 0.3), new Link(-1, 2));
        narrow("AR(2) with a cycle of 6, 14 earlier", b -> Battery.scaled(b.cycle(6, 0.9), 0.7), new Link(1, -14));
    }

    private void turn(String name, Link first, Link second) {
        page.row(name, trials.shares(DRAWN, b -> {
            double[] source = b.ar(0.5);
            double[] noise = b.noise();
            double[] series = rows(t -> 0.5 * noise[t] + (t < HALF ? first : second).of(source, t));
            return judge(series, rows(t -> source[MARGIN + t]), first, second);
        }));
    }

    /** Both series have unit noise of their own, and share the source in the second half. */
    private void narrow(String name, Function<Battery, double[]> draw, Link link) {
        page.row(name, trials.shares(DRAWN, b -> {
            double[] source = draw.apply(b);
            double[] own = b.noise();
            double[] others = b.noise();
            double[] series = rows(t -> own[t] + (t < HALF ? 0 : link.of(source, t)));
            return judge(series, rows(t -> others[t] + source[MARGIN + t]), null, link);
        }));
    }

    /** Judges each patch by the half that holds its middle. The first half's link is null if it has none. */
    private static boolean[] judge(double[] series, double[] reference, Link first, Link second) {
        CoherenceMap map = CoherenceMap.of(series, reference, Detrending.AUTO);
        boolean found = false;
        boolean firstRight = first == null;
        boolean secondRight = false;
        boolean wrong = false;
        int start = ROWS;
        for (Patch patch :
                map.test(MapTrials.periods(ROWS), MapTrials.CONFIDENCE).patches()) {
            boolean late = patch.start() + patch.end() > ROWS;
            Link truth = late || first == null ? second : first;
            Optional<LeadLagResult> link = map.link(patch, MapTrials.CONFIDENCE);
            boolean right = link.filter(truth::isStated).isPresent();
            found |= late;
            firstRight |= !late && right;
            secondRight |= late && right;
            wrong |= link.filter(truth::isDenied).isPresent();
            start = late ? Math.min(start, patch.start()) : start;
        }
        return new boolean[] {found, firstRight && secondRight, wrong, Math.abs(start - HALF) <= NEAR_START};
    }

    private static double[] rows(IntToDoubleFunction value) {
        return IntStream.range(0, ROWS).mapToDouble(value).toArray();
    }
}

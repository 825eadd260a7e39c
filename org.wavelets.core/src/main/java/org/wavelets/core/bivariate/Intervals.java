package org.wavelets.core.bivariate;

import java.util.Objects;
import org.wavelets.core.bivariate.inference.LagWindow;
import org.wavelets.core.kernel.Confidence;

/**
 * How confidence intervals are made. They use the delta method of (61) to (64), with the kernel's bias corrected and
 * Student's t for the normal quantile.
 *
 * <p>Two cases get another kernel than the one asked for, and each result names the one it got. A level with too few
 * coefficients for the truncation lag gets {@link Kernel#NONE}. Where {@link Kernel#RECTANGULAR} gives a negative
 * variance, the level gets {@link Kernel#BARTLETT}.
 */
public final class Intervals {
    /** 95% intervals with the Bartlett kernel. */
    public static final Intervals DEFAULT = of(0.95, Kernel.BARTLETT, 0);

    /** With fewer coefficients than so many spans, a kernel's variance has under 8 degrees of freedom. */
    private static final int LEAST_SPANS = 5;

    /** A truncation lag that the caller chose is honoured further, until removing the mean takes a third of it. */
    private static final int LEAST_CHOSEN_SPANS = 3;

    private final double confidence;
    private final Kernel kernel;
    private final int truncation;

    private Intervals(double confidence, Kernel kernel, int truncation) {
        this.confidence = confidence;
        this.kernel = kernel;
        this.truncation = truncation;
    }

    /**
     * Describes intervals.
     *
     * @param confidence their coverage, between 0 and 1; thresholds are passed by chance at one minus this rate
     * @param kernel the kernel
     * @param truncation its truncation lag M at every level, or 0 for one that grows with the level
     * @return the description
     * @throws IllegalArgumentException if a number is out of range
     */
    public static Intervals of(double confidence, Kernel kernel, int truncation) {
        Confidence.checked(confidence);
        if (truncation < 0) {
            throw new IllegalArgumentException("The truncation lag must be 0 or more, but is " + truncation + ".");
        }
        return new Intervals(confidence, Objects.requireNonNull(kernel), truncation);
    }

    double confidence() {
        return confidence;
    }

    Kernel kernel() {
        return kernel;
    }

    /** A kernel's weights at one level; none if the level has too few coefficients for them. */
    LagWindow window(Kernel wanted, int level, int count) {
        boolean chosen = truncation > 0;
        LagWindow window = new LagWindow(wanted == Kernel.RECTANGULAR, chosen ? truncation : wanted.truncation(level));
        boolean fits = count >= (chosen ? LEAST_CHOSEN_SPANS : LEAST_SPANS) * window.span();
        return wanted != Kernel.NONE && fits ? window : LagWindow.NONE;
    }
}

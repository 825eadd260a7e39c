package org.wavelets.analysis.node.scalogram;

import org.wavelets.core.continuous.Scalogram;

/** What the colours of a scalogram show. */
public enum Shading {
    POWER("Power"),
    RECTIFIED("Rectified power"),
    RELATIVE("Power / background");

    private final String label;

    Shading(String label) {
        this.label = label;
    }

    String label() {
        return label;
    }

    /** What a period's power is multiplied by. */
    double factor(double period, double background) {
        return switch (this) {
            case POWER -> 1;
            case RECTIFIED -> Scalogram.rectified(1, period);
            case RELATIVE -> 1 / background;
        };
    }
}

package org.wavelets.knime.dialog;

import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MaxValidation;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation;
import org.wavelets.analysis.Limits;
import org.wavelets.analysis.run.Levels;

/** The limits that a dialog checks while the user types. The analyses check them again, for flow variables. */
public final class Bounds {
    private Bounds() {}

    /** At least 0. */
    public static final class FromZero extends MinValidation {
        @Override
        protected double getMin() {
            return 0;
        }
    }

    /** At least 1. */
    public static final class FromOne extends MinValidation {
        @Override
        protected double getMin() {
            return 1;
        }
    }

    /** Greater than 0. */
    public static final class AboveZero extends MinValidation {
        @Override
        protected double getMin() {
            return 0;
        }

        @Override
        public boolean isExclusive() {
            return true;
        }
    }

    /** Less than 1. */
    public static final class BelowOne extends MaxValidation {
        @Override
        protected double getMax() {
            return 1;
        }

        @Override
        public boolean isExclusive() {
            return true;
        }
    }

    /** At most the coarsest level. */
    public static final class ToLastLevel extends MaxValidation {
        @Override
        protected double getMax() {
            return Levels.MAX;
        }
    }

    /** At most the rows of the largest table. */
    public static final class ToLastRow extends MaxValidation {
        @Override
        protected double getMax() {
            return Limits.MAX_ROWS;
        }
    }
}

package org.wavelets.core.memory.robust;

import java.util.List;
import org.wavelets.core.memory.clean.Shifts;
import org.wavelets.core.memory.clean.Sinusoid;

/**
 * What the robust fit found in one series.
 *
 * @param d the estimate
 * @param lower the lower end of its interval
 * @param upper the upper end
 * @param lowerIfWandering the lower end, given that d is at least 0.5
 * @param bands the spectrum that was fitted
 * @param likeliest the model with the most weight
 * @param pValue of that model's fit
 * @param shifts the steps and trend that were removed
 * @param shiftsMayExplain whether d could be 0 after unproven steps or a trend
 * @param waves the cycles that were removed
 * @param echo the tie at a lag that was undone
 * @param outliers the number of values that were set aside
 * @param differences how often the series was differenced
 * @param steep whether the spectrum is too steep to be measured without one more difference
 */
public record FitResult(
        double d,
        double lower,
        double upper,
        double lowerIfWandering,
        PowerBands bands,
        FittedSpectrum likeliest,
        double pValue,
        Shifts shifts,
        boolean shiftsMayExplain,
        List<Sinusoid> waves,
        Echo echo,
        int outliers,
        int differences,
        boolean steep) {}

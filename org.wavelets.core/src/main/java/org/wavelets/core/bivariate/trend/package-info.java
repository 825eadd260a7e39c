/** What Lead and Lag takes for a trend: a polynomial, steps, bends, and a season of very few cycles. Not exported. */
package org.wavelets.core.bivariate.trend;

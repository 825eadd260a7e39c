/**
 * What the monitor takes as normal, learned from a stretch of past rows. {@link
 * org.wavelets.core.monitor.normal.PeriodChoice} names the periods. {@link org.wavelets.core.monitor.normal.Normal}
 * fits their patterns, a line and an autoregression, and then turns each new row into a forecast error and that
 * error's rank among the stretch's own. NaN is a gap throughout. Internal: not part of the permanent API.
 */
package org.wavelets.core.monitor.normal;

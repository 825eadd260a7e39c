/** The Change Monitor's false alerts and its speed of detection, beside a rolling mean ± 3 deviations. */
package org.wavelets.studies.monitor;

/** What a plot shows, and how it is drawn. */
package org.wavelets.analysis.plot;

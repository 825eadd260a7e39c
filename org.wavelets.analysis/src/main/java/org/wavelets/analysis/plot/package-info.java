/** What a plot shows: an analysis builds a figure of panels and layers, which the picture and the page draw. */
package org.wavelets.analysis.plot;

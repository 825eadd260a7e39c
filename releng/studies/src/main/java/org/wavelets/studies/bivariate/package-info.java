/** Studies of the Hilbert coherence and the wavelet correlation. Each takes the number of paths as its argument. */
package org.wavelets.studies.bivariate;

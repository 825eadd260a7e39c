/** The maximal overlap discrete wavelet transform, its multiresolution decomposition and the wavelet variance. */
package org.wavelets.core.transform;

/** Wavelet filters, with their widths and delays at every level. */
package org.wavelets.core.filter;

/** Studies of the wavelet variance: the coverage of its intervals, and its bias with gaps. */
package org.wavelets.studies.transform;

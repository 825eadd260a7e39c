/** Studies of the LSW Spectrum and the Haar-Fisz Smoother. */
package org.wavelets.studies.lsw;

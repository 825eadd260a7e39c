/** Studies of the Scalogram and the Coherence Map: the laws of their nulls, their false alarms and their power. */
package org.wavelets.studies.continuous;

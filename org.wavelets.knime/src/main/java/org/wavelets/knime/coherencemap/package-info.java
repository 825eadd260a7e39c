/** The Coherence Map node's description and ports. The build adds its dialog's fields. */
package org.wavelets.knime.coherencemap;

/**
 * What the searches of the trend, the noise and the seasons share: where a change lies, what it must show, and the
 * means and runs of rows with gaps. Internal.
 */
package org.wavelets.core.change.place;

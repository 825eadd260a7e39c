/**
 * What the searches of the trend, the noise and the seasons share: where a change lies, what it must show, and means
 * that skip gaps. Internal.
 */
package org.wavelets.core.change.place;

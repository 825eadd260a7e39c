/** The tuned loops that the algorithms share. Internal: not part of the permanent API. */
package org.wavelets.core.kernel;

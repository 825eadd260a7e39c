/** Threads and cancellation for the algorithms and their hosts. Internal: not part of the permanent API. */
package org.wavelets.core.work;

/**
 * The evidence that forecast errors are no longer like those of the normal stretch. A {@link
 * org.wavelets.core.monitor.evidence.NormalErrors} turns each error into a range of ranks, which is uniform while
 * nothing changes, whatever the errors' distribution. {@link org.wavelets.core.monitor.evidence.Evidence} keeps one
 * cumulative likelihood ratio for each change that it watches for, and adds them up.
 * Internal: not part of the permanent API.
 */
package org.wavelets.core.monitor.evidence;

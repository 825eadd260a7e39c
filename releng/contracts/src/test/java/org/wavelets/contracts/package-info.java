/**
 * What each release promised, and whether this build keeps it.
 *
 * <p>The library, the commands and the nodes are each described from the outside, one fact to a line. A release's lines
 * are kept in {@code released/VERSION.txt}, and every later build must still give them all.
 */
package org.wavelets.contracts;

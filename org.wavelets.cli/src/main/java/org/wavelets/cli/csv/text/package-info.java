/** From bytes to cells: a file's encoding, its records, and what counts as a number, a time or a missing value. */
package org.wavelets.cli.csv.text;

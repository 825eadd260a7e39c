/**
 * CSV files in and out. A first pass surveys the rows of the layout that was found and profiles each column; later
 * passes feed the columns that an analysis asks for, and repeat the input beside its results.
 */
package org.wavelets.cli.csv;

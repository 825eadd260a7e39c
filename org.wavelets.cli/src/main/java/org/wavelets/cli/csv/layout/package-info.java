/**
 * Where the table lies in a file. A sample of the first records settles the separator, the header, and whether time
 * runs across the columns. The resulting layout then tells the table's rows from the notes and tables around them.
 */
package org.wavelets.cli.csv.layout;

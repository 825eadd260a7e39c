/** Reads CSV files as people save them, in streaming passes, and writes CSV that reads back. */
package org.wavelets.cli.csv;

/**
 * The command line. Each analysis' declaration becomes a command, whose flags become a request; the runner reads the
 * CSV file into the request's job, and writes one of its tables and its plot.
 */
package org.wavelets.cli;

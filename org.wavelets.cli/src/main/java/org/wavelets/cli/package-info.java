/** The command line: the options, files and exit statuses that all commands share. */
package org.wavelets.cli;

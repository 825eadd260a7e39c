/** One class for each command, which turns its options into an analysis. {@link org.wavelets.cli.Main} lists them. */
package org.wavelets.cli.command;

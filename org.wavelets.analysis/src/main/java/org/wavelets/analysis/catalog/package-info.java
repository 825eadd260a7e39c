/** The list of analyses, from which the commands, KNIME's dialogs and the manual's option tables are made. */
package org.wavelets.analysis.catalog;

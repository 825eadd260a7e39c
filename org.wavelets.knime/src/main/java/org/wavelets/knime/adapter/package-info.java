/** Runs any analysis as a KNIME node: its ports, and the conversion of tables in both directions. */
package org.wavelets.knime.adapter;

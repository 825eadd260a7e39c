/**
 * Writes each node's parameters class during the build.
 *
 * <p>KNIME makes a dialog from annotated fields, and annotations take only constants, so no class can read its texts,
 * ranges and conditions from an option at run time. They are copied here instead, from each analysis' declaration.
 */
package org.wavelets.dialogs;

/**
 * What the nodes' dialogs share. Each node's parameters class is written by the build, from the analysis' declaration;
 * its fields become the values that the analysis reads.
 *
 * <p>Every setting is one plain value, stored under the name of the command line's option, and a choice is stored as
 * the id that the command line takes. So no Java name is part of a saved workflow.
 */
package org.wavelets.knime.dialog;

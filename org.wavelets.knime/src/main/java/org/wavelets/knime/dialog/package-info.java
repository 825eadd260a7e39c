/**
 * The parts that the nodes' dialogs share.
 *
 * <p>Every setting is one plain value, stored under the name of the command line's option, and a choice is stored as
 * the id that the command line takes. So no Java name is part of a saved workflow.
 */
package org.wavelets.knime.dialog;

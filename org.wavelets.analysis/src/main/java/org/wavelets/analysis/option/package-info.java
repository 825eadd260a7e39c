/**
 * The one declaration of an option: its key, title, help, default, range and the condition under which it applies.
 *
 * <p>A host turns what the user entered into {@link org.wavelets.analysis.option.Values}, and an analysis reads each
 * {@link org.wavelets.analysis.option.Option} from them, typed and checked. The commands, KNIME's dialogs and the
 * manual's tables are all made from the same options.
 */
package org.wavelets.analysis.option;

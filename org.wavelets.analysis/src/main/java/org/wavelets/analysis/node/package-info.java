/**
 * The analyses, one package each. In each, an options class makes the {@link org.wavelets.analysis.node.Declaration}
 * for the hosts and reads the settings from the user's values, and the analysis computes its tables and figure from
 * those settings.
 */
package org.wavelets.analysis.node;

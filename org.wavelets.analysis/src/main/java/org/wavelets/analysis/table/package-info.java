/**
 * Tables as both hosts exchange them. A host describes its columns as a {@link org.wavelets.analysis.table.Schema},
 * feeds the sinks of an {@link org.wavelets.analysis.table.InputTable}, and walks through each {@link
 * org.wavelets.analysis.table.ResultTable}, which lies on the heap or in scratch storage.
 */
package org.wavelets.analysis.table;

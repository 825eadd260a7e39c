/**
 * Lead and Lag. {@code LeadLagAnalysis} compares each series with a reference, and {@code AllPairsAnalysis} every
 * column with every other. Either makes a {@code PairVerdict} of each pair, which fills the tables through
 * {@code LinkTables}, and is worded by {@code LinkSummary} and drawn by {@code LinkFigure}.
 */
package org.wavelets.analysis.node.leadlag;

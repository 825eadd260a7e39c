/**
 * What an analysis is written against. An {@link org.wavelets.analysis.run.Analysis} declares its tables, takes series
 * and writes to an {@link org.wavelets.analysis.run.Output}. A host sees it as a {@link org.wavelets.analysis.run.Job}
 * that gives a {@link org.wavelets.analysis.run.Result}. The rest are rules that analyses share, such as for levels.
 */
package org.wavelets.analysis.run;

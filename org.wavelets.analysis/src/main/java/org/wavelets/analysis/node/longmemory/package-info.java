/** The Long-Memory Estimator. */
package org.wavelets.analysis.node.longmemory;

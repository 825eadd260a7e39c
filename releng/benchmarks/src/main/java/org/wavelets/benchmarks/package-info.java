/** Times the library beside its peers, and whole commands on large files. The report writes the tables. */
package org.wavelets.benchmarks;

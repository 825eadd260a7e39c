/** Turns a column of numbers, dates or text into times, deciding what is ambiguous from the whole column. */
package org.wavelets.analysis.time;

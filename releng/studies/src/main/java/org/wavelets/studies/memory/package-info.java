/** The accuracy of the estimators of long memory, robust and classic. */
package org.wavelets.studies.memory;

/** What all of the module shares: the host that it runs in, its limits, its errors and their wording. */
package org.wavelets.analysis;

/** How often seasons are found where there are some and where there are none, and how well they are removed. */
package org.wavelets.studies.season;

/**
 * What all studies share: {@link org.wavelets.studies.Battery} draws ordinary series, and
 * {@link org.wavelets.studies.StudyPage} writes the tables. Each topic's studies are in a package of their own.
 */
package org.wavelets.studies;

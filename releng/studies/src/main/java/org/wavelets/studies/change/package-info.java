/** The study of Change Points: {@code ChangeStudy} draws each {@code Setup} many times and keeps a {@code Score}. */
package org.wavelets.studies.change;

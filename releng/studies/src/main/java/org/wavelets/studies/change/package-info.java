/** The study of Change Points: {@code ChangeStudy} draws each {@code Scene} many times and keeps a {@code Score}. */
package org.wavelets.studies.change;

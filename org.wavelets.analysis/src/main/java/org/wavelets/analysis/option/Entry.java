package org.wavelets.analysis.option;

import org.wavelets.analysis.Choice;

/**
 * One of the values that an option offers.
 *
 * @param value what the analysis gets
 * @param id what is typed and stored, which never changes
 * @param label what a dialog shows
 * @param meaning a phrase that follows the name and a colon; empty if the option's help explains it
 */
public record Entry<T>(T value, String id, String label, String meaning) {
    public static <T extends Choice> Entry<T> of(T value, String label, String meaning) {
        return new Entry<>(value, value.id(), label, meaning);
    }
}

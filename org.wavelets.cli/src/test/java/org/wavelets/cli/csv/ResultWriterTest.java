package org.wavelets.cli.csv;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.wavelets.cli.csv.text.NumberText;

class ResultWriterTest {
    @Property(seed = "3", tries = 2000)
    void writtenDoublesReadBackExactly(@ForAll long bits) {
        double value = Double.longBitsToDouble(bits * 0x9E3779B97F4A7C15L);
        Assume.that(Double.isFinite(value));
        String text = ResultWriter.format(value);
        assertTrue(NumberText.isPlain(text));
        assertEquals(value, Double.parseDouble(text), 0);
    }

    @Test
    void writesTheShortestForm() {
        // Java 17's own Double.toString gives 1.9999999999999998E23.
        assertEquals("2.0E23", ResultWriter.format(2e23));
        assertEquals("-12", ResultWriter.format(-12));
        assertEquals("0", ResultWriter.format(-0.0));
    }
}

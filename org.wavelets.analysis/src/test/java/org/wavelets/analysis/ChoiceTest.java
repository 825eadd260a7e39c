package org.wavelets.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wavelets.core.filter.Wavelet;

class ChoiceTest {
    @Test
    void caseAndPaddingDoNotMatter() {
        assertEquals(Wavelet.LA8, parse(" LA8"));
    }

    @ParameterizedTest
    @CsvSource({"harr, haar", "la-12, la12", "db1, haar", "db4, d8", "DB10, d20", "sym2, d4", "sym4, la8"})
    void aWrongNameGetsTheFilterThatWasMeant(String typed, String meant) {
        String message =
                assertThrows(SettingException.class, () -> parse(typed)).getMessage();
        assertTrue(message.contains("Did you mean \"" + meant + "\"?"), message);
    }

    private static Wavelet parse(String text) {
        return Choice.parse("wavelet", text, Wavelet.values(), Wavelet::id);
    }
}

package org.wavelets.cli.csv.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;

import com.fasterxml.jackson.core.io.NumberInput;
import java.math.BigDecimal;
import java.text.NumberFormat;
import java.util.Locale;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumberTextTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        12 | 12 | 12
        -.5e-3 | -.5e-3 |
        0.123 | 0.123 |
        1234.567 | 1234.567 |
        1.234 | 1.234 | 1234
        1,234 | 1234 | 1.234
        12,5 | | 12.5
        1,5E-3 | | 1.5E-3
        1,234,567 | 1234567 |
        12,34,567.8 | 1234567.8 |
        1.234,5 | | 1234.5
        1 234,567 | | 1234.567
        1'234.50 | 1234.50 |
        $-273.36 | -273.36 |
        ($1,200.00) | -1200.00 |
        12,50 € | | 12.50
        USD 7 | 7 | 7
        R$ 7 | 7 | 7
        −3.5% | -3.5 |
        42- | -42 | -42
        １２．５ | 12.5 |
        """)
    void readsUnderEachMark(String text, String withPoint, String withComma) {
        assertEquals(new NumberText(withPoint, withComma), NumberText.parse(text));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "-",
                ".",
                "e5",
                "1e",
                "1d",
                "1f",
                "0x10",
                "10²",
                "1 2",
                "1,23,4",
                "01.02.2020",
                "2020-01",
                "--1",
                "about 5",
                "5 kg",
                "<5",
                "(-5)",
                "+49 123 456",
                "1.234.5"
            })
    void refusesWhatIsNoNumber(String text) {
        assertNull(NumberText.parse(text));
    }

    @Provide
    Arbitrary<String> locales() {
        return Arbitraries.of("en-US", "en-GB", "en-IN", "de-DE", "de-CH", "fr-FR", "es-ES", "pt-BR", "sv-SE", "pl-PL");
    }

    @Property(seed = "1", tries = 500)
    void readsWhatTheJdkWritesInAnyLocale(
            @ForAll("locales") String tag,
            @ForAll boolean currency,
            @ForAll @LongRange(min = -99_999_999_999L, max = 99_999_999_999L) long cents) {
        Locale locale = Locale.forLanguageTag(tag);
        NumberFormat format = currency ? NumberFormat.getCurrencyInstance(locale) : NumberFormat.getInstance(locale);
        BigDecimal value = BigDecimal.valueOf(cents, 2);
        DecimalMark mark = format.format(0.5).contains(",") ? DecimalMark.COMMA : DecimalMark.POINT;
        String plain = NumberText.parse(format.format(value)).plain(mark);
        assertEquals(0, value.compareTo(new BigDecimal(plain)), plain);
    }

    @Provide
    Arbitrary<String> scraps() {
        return Arbitraries.strings().withChars("0019.,+-eE $%()'").ofMaxLength(8);
    }

    @Property(seed = "2", tries = 3000)
    void whateverIsAcceptedParsesAsInTheJdk(@ForAll("scraps") String text) {
        NumberText number = NumberText.parse(text.strip());
        if (number != null) {
            String plain = number.withPoint() == null ? number.withComma() : number.withPoint();
            assertEquals(Double.parseDouble(plain), NumberInput.parseDouble(plain, true));
        }
    }

    @Provide
    Arbitrary<String> labels() {
        return Arbitraries.strings().withChars("'=+-@a(").ofMinLength(1).ofMaxLength(5);
    }

    @Property(seed = "4", tries = 500)
    void protectedTextStartsNoFormulaAndReadsBack(@ForAll("labels") String text) {
        String written = CellText.protect(text);
        assertFalse("=+-@".contains(written.substring(0, 1)));
        assertEquals(text, CellText.unprotect(written));
    }
}

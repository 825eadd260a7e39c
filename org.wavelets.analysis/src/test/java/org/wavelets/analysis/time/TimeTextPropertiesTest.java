package org.wavelets.analysis.time;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.wavelets.analysis.time.TimesBuilderTest.read;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

/** The JDK's formatter writes the text, and our parser must get the times back. */
class TimeTextPropertiesTest {
    @Provide
    Arbitrary<String> datePatterns() {
        return Arbitraries.of(
                "uuuu-MM-dd",
                "uuuu/M/d",
                "uuuu.MM.dd",
                "M/d/uuuu",
                "dd/MM/uuuu",
                "d.M.uuuu",
                "dd-MM-uuuu",
                "M/d/uu",
                "dd-MMM-uu",
                "d MMMM uuuu",
                "MMM d, uuuu",
                "EEE, dd MMM uuuu");
    }

    @Provide
    Arbitrary<String> clockPatterns() {
        return Arbitraries.of(" HH:mm", "'T'HH:mm:ss", " h:mm:ss a", ", H:mm:ss.SSS", " HH:mm:ssxxx", " HH:mm xx");
    }

    @Provide
    Arbitrary<String> scraps() {
        return Arbitraries.of(
                        "0",
                        "1",
                        "12",
                        "31",
                        "99",
                        "2020",
                        "20200101",
                        "-",
                        "/",
                        ".",
                        ":",
                        " ",
                        "Q",
                        "W",
                        "T",
                        "+",
                        "e",
                        "may",
                        "pm")
                .list()
                .ofMaxSize(9)
                .map(parts -> String.join("", parts));
    }

    @Property(seed = "1", tries = 200)
    void dailyDatesComeBack(
            @ForAll("datePatterns") String pattern, @ForAll @IntRange(min = -7000, max = 28_000) int day) {
        List<LocalDate> dates = Stream.iterate(LocalDate.ofEpochDay(day), date -> date.plusDays(1))
                .limit(20)
                .toList();
        DateTimeFormatter format = DateTimeFormatter.ofPattern(pattern, Locale.US);
        Times times = read(DateOrder.AUTO, dates.stream().map(format::format).toArray(String[]::new));
        assertEquals(TimeKind.DATE, times.kind());
        assertArrayEquals(
                dates.stream().mapToDouble(date -> date.toEpochDay() * 86_400.0).toArray(), times.values());
    }

    @Property(seed = "2", tries = 200)
    void timesOfDayComeBack(
            @ForAll("datePatterns") String date,
            @ForAll("clockPatterns") String clock,
            @ForAll @IntRange(max = 30_000_000) int minute,
            @ForAll @IntRange(min = -11, max = 12) int hours) {
        ZoneOffset offset = ZoneOffset.ofHours(clock.contains("x") ? hours : 0);
        DateTimeFormatter format = DateTimeFormatter.ofPattern(date + clock, Locale.US);
        long[] seconds = new long[20];
        Arrays.setAll(seconds, i -> 60L * minute + 90_060L * i);
        String[] texts = Arrays.stream(seconds)
                .mapToObj(second -> format.format(
                        LocalDateTime.ofEpochSecond(second, 0, offset).atOffset(offset)))
                .toArray(String[]::new);
        assertArrayEquals(
                Arrays.stream(seconds).asDoubleStream().toArray(),
                read(DateOrder.AUTO, texts).values());
    }

    @Property(seed = "3", tries = 3000)
    void anyTextIsReadOrRefusedAndWhatIsShownReadsBack(@ForAll("scraps") String text) {
        Times times;
        try {
            times = read(DateOrder.DAY_FIRST, text);
        } catch (TimeFormatException refused) {
            assertTrue(refused.getMessage().contains(text.strip()));
            return;
        }
        String shown = times.kind().format(times.values()[0]);
        assertEquals(shown, TimesBuilderTest.shown(read(DateOrder.AUTO, shown)).get(0));
    }
}

package org.wavelets.cli.command;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wavelets.cli.CommandRun;

/** The files are simulated, with the links that the sentences state. */
class LeadLagCommandTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            inverse-lag.csv   | demand moves opposite to price, 3.0 rows later
            long-lag.csv      | deliveries moves with orders, 6.0 rows later
            shared-crisis.csv | b shows no link to a
            stacked-regions.csv --group region --reference-group North | North growth, 2.0 quarters later
            """)
    void theDefaultsGiveTheTrueLinkWithoutAWarning(String arguments, String sentence) {
        CommandRun run = CommandRun.of(("lead-lag src/test/resources/cases/" + arguments).split(" "))
                .succeeded();
        assertTrue(run.out().contains(sentence), run.out());
        assertEquals(-1, run.err().indexOf("Warning"), run.err());
    }

    @ParameterizedTest
    @CsvSource({
        "0, 7, b shows no link to a",
        "0, 5, b shows no link to a",
        "1, 7, b moves with a",
        "1, 5, b moves with a"
    })
    void spikesAtTheEndOfEachMonthNeitherMakeALinkNorHideOne(double gain, int openDays, String sentence) {
        List<LocalDate> days = LocalDate.of(2020, 1, 1)
                .datesUntil(LocalDate.of(2022, 1, 1))
                .filter(day -> day.getDayOfWeek().getValue() <= openDays)
                .toList();
        Random random = new Random(1);
        double[] shocks = random.doubles(days.size(), -2, 2).toArray();
        StringBuilder csv = new StringBuilder("date,a,b\n");
        for (int row = 3; row < days.size() - 1; row++) {
            double spike = days.get(row).getMonth() == days.get(row + 1).getMonth() ? 0 : 8;
            double series = spike + gain * shocks[row - 3] + random.nextGaussian();
            csv.append(days.get(row) + "," + (spike + shocks[row]) + "," + series + "\n");
        }
        String out = CommandRun.piped(csv.toString(), "lead-lag", "-", "--time=date", "--reference=a", "--column=b")
                .succeeded()
                .out();
        assertTrue(out.contains(sentence), out);
        assertEquals(gain > 0, out.matches("(?s).*, 3.0 (business )?days later.*"), out);
    }
}

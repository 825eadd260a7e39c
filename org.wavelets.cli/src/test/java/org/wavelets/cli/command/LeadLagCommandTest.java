package org.wavelets.cli.command;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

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
}

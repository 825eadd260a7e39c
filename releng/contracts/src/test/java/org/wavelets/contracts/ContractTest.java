package org.wavelets.contracts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** This build offers all that each release did. It leaves its own contract in target/contract.txt. */
class ContractTest {
    private static final Path RELEASED = Path.of("released");
    private static Contract current;

    @BeforeAll
    static void describeThisBuild() throws IOException, ReflectiveOperationException {
        current = Contract.offeredBy(Path.of("../.."));
        Files.write(Files.createDirectories(Path.of("target")).resolve("contract.txt"), current.lines());
    }

    static List<Path> releases() throws IOException {
        try (Stream<Path> files = Files.list(RELEASED)) {
            return files.sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("releases")
    void everyReleasedLineStillHolds(Path release) throws IOException {
        List<String> broken = Contract.read(release).brokenBy(current);
        assertTrue(
                broken.isEmpty(),
                () -> "These lines of " + release + " no longer hold. Mend the code, never the file:\n"
                        + String.join("\n", broken) + "\n");
    }

    /** Each kind of name is in the contract, so that renaming it is reported, and nothing else is. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            java org.wavelets.core.transform.Modwt: class
            java org.wavelets.core.filter.Wavelet: public static filter.Wavelet fromId(String)
            command decompose: takes a file
            command variance: --grow-window is a switch
            command log-volatility: --column takes a value
            command haar-fisz: --threshold hard
            command hilbert-coherence: --table fourier
            command variance: table levels column 1 is Series
            command lsw-spectrum: table series with --lags=1 has close local autocorrelation 1
            node org.wavelets.knime.variance.VarianceNodeFactory: has exactly 3 fixed output ports
            node org.wavelets.knime.variance.VarianceNodeFactory: output 2 holds running
            node org.wavelets.knime.simulate.SimulateNodeFactory: input 1 is the optional table Spectrum
            node org.wavelets.knime.simulate.SimulateNodeFactory: setting seed is stored as long
            node org.wavelets.knime.longmemory.LongMemoryNodeFactory: setting noise-variance may be given
            """)
    void aChangedLineIsNamed(String line) throws IOException {
        Contract changed = new Contract(current.lines().stream()
                .map(fact -> fact.equals(line) ? fact + "2" : fact)
                .toList());
        assertTrue(Contract.read(RELEASED.resolve("1.0.0.txt")).lines().contains(line));
        List<String> broken = current.brokenBy(changed);
        assertEquals(List.of(line), broken);
    }
}

package org.wavelets.analysis.node.simulate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.wavelets.analysis.Limits;
import org.wavelets.analysis.Messages;
import org.wavelets.analysis.SettingException;
import org.wavelets.analysis.node.Declaration;
import org.wavelets.analysis.node.simulate.SimulateSettings.Model;
import org.wavelets.analysis.option.ColumnRole;
import org.wavelets.analysis.option.CommonOptions;
import org.wavelets.analysis.option.Entry;
import org.wavelets.analysis.option.Option;
import org.wavelets.analysis.option.Range;
import org.wavelets.analysis.option.Section;
import org.wavelets.analysis.option.Spelling;
import org.wavelets.analysis.option.Values;
import org.wavelets.analysis.series.InputOptions;
import org.wavelets.core.filter.Wavelet;
import org.wavelets.core.simulate.FractionalProcess;

/** Declares the Time Series Simulator. */
public final class SimulateOptions {

    private static final int MAX_LENGTH = SimulateSettings.MAX_LENGTH;

    // These two keep every simulated value, and its square, finite.
    private static final Range VARIANCE = Range.of(0, 1e200);
    private static final double LARGEST_FACTOR = 1e50;

    private static final int LARGEST_COEFFICIENT = 100;
    private static final Pattern DECIMAL = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");

    private static final Range AUTOREGRESSION = Range.of(-1, 1);

    public static final Option<Model> PROCESS = Option.choice(
                    "process",
                    "Process",
                    Model.LSW,
                    List.of(
                            Entry.of(Model.LSW, "Changing spectrum", "a locally stationary wavelet process"),
                            Entry.of(
                                    Model.FRACTIONAL,
                                    "Long memory",
                                    "a fractionally differenced process, with any AR and MA terms, plus white noise"),
                            Entry.of(
                                    Model.FGN,
                                    "Fractional Gaussian noise",
                                    "the steps of fractional Brownian motion, plus white noise"),
                            Entry.of(
                                    Model.DELAYED_PAIR,
                                    "Delayed pair",
                                    "a reference X, and a series Y that follows it with noise")))
            .help("What kind of series is simulated.");

    public static final Option<Wavelet> WAVELET = of(Model.LSW, CommonOptions.wavelet(Wavelet.HAAR, """
    The wavelet that the series is built from. For an estimated spectrum, take the one that it was estimated
    with.
    """));

    public static final Option<String> SPECTRUM = of(
                    Model.LSW,
                    Option.text("spectrum", "Spectrum file")
                            .spelled(new Spelling(
                                    "FILE", false, (values, texts) -> values.withStored("spectrum", texts.get(0)))))
            .help("""
    A CSV file with the spectrum; in KNIME, the optional input table. It has a column for each level and its
    rows in time order. They are spread evenly over the length, so four rows give four quarters. A missing value
    is no power, and a negative one an error. Without it, the power moves from level 1 to level 4 by quarters.
    """)
            .onlyIn(Option.Hosts.COMMAND);

    public static final Option<List<String>> SPECTRUM_COLUMN = of(
                    Model.LSW, Option.columns("spectrum-column", "Spectrum columns", ColumnRole.NUMBER))
            .help("""
    The spectrum's columns for levels 1, 2 and so on, in that order. With none chosen, they are found by names
    such as `level 2`, `S2` or the LSW Spectrum's `spectrum 2`, and failing those are every numeric column that
    is no time or index.
    """)
            .requires(SPECTRUM.isSet());

    public static final Option<Double> D = of(
                    Model.FRACTIONAL,
                    Option.number(
                            "d", "Memory parameter d", 0.4, Range.of(FractionalProcess.MIN_D, FractionalProcess.MAX_D)))
            .help("0 is white noise, values up to 0.5 are stationary with long memory, and 1 is a random walk.");

    public static final Option<List<Double>> AR =
            coefficients("ar", "AR coefficients").help("""
    Short-run dynamics, with commas between them: `0.5` adds half of each value to the next. They must give a
    stationary series. With d = 0 there is no long memory beside them.
    """);

    public static final Option<List<Double>> MA = coefficients("ma", "MA coefficients")
            .help("Short-run dynamics, with commas between them: `-0.4` takes back 0.4 of the last shock.");

    public static final Option<Double> HURST = of(
                    Model.FGN, Option.number("hurst", "Hurst exponent", 0.9, Range.between(0, 1)))
            .help("0.5 is white noise, and more is long memory with d = H - 0.5.");

    public static final Option<Double> INNOVATION_VARIANCE = withMemory(
                    Option.number("innovation-variance", "Innovation variance", 1, VARIANCE))
            .help("The variance of the shocks that drive the process. For `fgn` it is that of the signal.");

    public static final Option<Double> NOISE_VARIANCE = withMemory(
                    Option.number("noise-variance", "Noise variance", 0, VARIANCE))
            .help("""
    The variance of the white noise that is added. In KNIME the `Value` column passes it on to the Long-Memory
    Estimator.
    """);

    public static final Option<Integer> DELAY = of(
                    Model.DELAYED_PAIR, Option.integer("delay", "Delay in rows", 1, Range.of(-MAX_LENGTH, MAX_LENGTH)))
            .help("By how much the series lags the reference. With a negative delay it leads.");

    public static final Option<Double> GAIN = of(
                    Model.DELAYED_PAIR, Option.number("gain", "Gain", 1, Range.of(-LARGEST_FACTOR, LARGEST_FACTOR)))
            .help("The factor on the delayed reference. 0 gives two independent series.");

    public static final Option<Double> SIGNAL_TO_NOISE = of(
                    Model.DELAYED_PAIR,
                    Option.number(
                            "signal-to-noise",
                            "Signal-to-noise ratio",
                            1,
                            Range.of(1 / LARGEST_FACTOR, LARGEST_FACTOR)))
            .help("""
    The standard deviation of the reference's shocks, which is 1, over that of the noise's. The defaults give a
    coherence of 0.5 at every period.
    """);

    public static final Option<Double> PERSISTENCE = of(
                    Model.DELAYED_PAIR,
                    Option.number("persistence", "Persistence of the reference", 0.8, AUTOREGRESSION))
            .help("The share of its last value that the reference keeps: its autoregressive coefficient.")
            .advanced();

    public static final Option<Double> NOISE_PERSISTENCE = of(
                    Model.DELAYED_PAIR,
                    Option.number("noise-persistence", "Persistence of the noise", 0.8, AUTOREGRESSION))
            .help("The share of its last value that the noise keeps.")
            .advanced();

    public static final Option<Integer> LENGTH = Option.integer(
                    "length", "Length of a path", 0, Range.of(1, MAX_LENGTH).orAutomatic())
            .help("The rows in each series. Automatic is as many as the spectrum has, and 1,024 without one.")
            .in(Section.OUTPUT);

    public static final Option<Integer> PATHS = Option.integer(
                    "paths", "Number of paths", 1, Range.of(1, Limits.MAX_GROUPS))
            .help("The number of independent series, which follow one another in the table.")
            .in(Section.OUTPUT);

    public static final Declaration DECLARATION = Declaration.named(
                    "simulate", "Seeded series with their truth beside them.")
            .example("--process fractional --d 0.3 --length 2048 --seed 7")
            .tables("series")
            .options(PROCESS, WAVELET, SPECTRUM, SPECTRUM_COLUMN, D, AR, MA, HURST, INNOVATION_VARIANCE, NOISE_VARIANCE)
            .options(DELAY, GAIN, SIGNAL_TO_NOISE, PERSISTENCE, NOISE_PERSISTENCE, LENGTH, PATHS, CommonOptions.SEED)
            .options(InputOptions.DATE_ORDER
                    .unused("a command reads times, which this one does not")
                    .in(Section.OUTPUT))
            .ofSource(
                    SPECTRUM,
                    (values, schema) ->
                            new Simulation(settings(values), Optional.of(schema).filter(input -> !input.columns()
                                    .isEmpty())));

    private SimulateOptions() {}

    public static SimulateSettings settings(Values values) {
        return new SimulateSettings(
                values.get(PROCESS),
                values.get(LENGTH),
                values.get(PATHS),
                values.get(CommonOptions.SEED),
                new SimulateSettings.Lsw(values.get(WAVELET), values.get(SPECTRUM_COLUMN)),
                new SimulateSettings.Fractional(
                        values.get(D),
                        values.get(AR),
                        values.get(MA),
                        values.get(HURST),
                        values.get(INNOVATION_VARIANCE),
                        values.get(NOISE_VARIANCE)),
                new SimulateSettings.Pair(
                        values.get(DELAY),
                        values.get(GAIN),
                        values.get(PERSISTENCE),
                        values.get(NOISE_PERSISTENCE),
                        values.get(SIGNAL_TO_NOISE)));
    }

    private static Option<List<Double>> coefficients(String key, String title) {
        Option<List<Double>> option = Option.text(key, title, List.of(), text -> parse(key, text), list -> list.stream()
                .map(String::valueOf)
                .collect(Collectors.joining(",")));
        return of(Model.FRACTIONAL, option).repeatable("X[,X...]").advanced();
    }

    private static List<Double> parse(String key, String text) {
        List<Double> coefficients = new ArrayList<>();
        for (String part : text.isBlank() ? new String[0] : text.split(",", -1)) {
            if (!DECIMAL.matcher(part.strip()).matches()
                    || !(Math.abs(Double.parseDouble(part)) <= LARGEST_COEFFICIENT)) {
                throw new SettingException(
                        key,
                        Messages.format(
                                "The coefficients must be numbers from -%2$d to %2$d with commas between them,"
                                        + " as in 0.5,-0.2, not %1$s.",
                                Messages.quote(text), LARGEST_COEFFICIENT));
            }
            coefficients.add(Double.parseDouble(part));
        }
        if (key.equals("ar") && !FractionalProcess.isStationary(FractionalScenario.unboxed(coefficients))) {
            throw new SettingException(
                    key,
                    "The AR coefficients " + Messages.quote(text)
                            + " give no stationary series, or only barely. Make them smaller;"
                            + " for a random walk, add 1 to d.");
        }
        return List.copyOf(coefficients);
    }

    private static <T> Option<T> withMemory(Option<T> option) {
        return option.requires(PROCESS.is(Model.FRACTIONAL, Model.FGN)).implies(PROCESS, Model.FRACTIONAL);
    }

    /** Makes an option one process's own. */
    private static <T> Option<T> of(Model process, Option<T> option) {
        return option.requires(PROCESS.is(process)).implies(PROCESS, process);
    }
}

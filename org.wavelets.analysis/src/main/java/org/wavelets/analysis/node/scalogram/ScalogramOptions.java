package org.wavelets.analysis.node.scalogram;

import java.util.List;
import org.wavelets.analysis.node.Declaration;
import org.wavelets.analysis.node.map.MapOptions;
import org.wavelets.analysis.node.map.MapTables;
import org.wavelets.analysis.option.Entry;
import org.wavelets.analysis.option.Option;
import org.wavelets.analysis.option.Range;
import org.wavelets.analysis.option.Section;
import org.wavelets.analysis.option.Values;
import org.wavelets.analysis.run.TableLayout;
import org.wavelets.core.continuous.Background;

/** Declares the Scalogram. */
public final class ScalogramOptions {
    public static final Option<Background> BACKGROUND = Option.choice(
                    "background",
                    "Background",
                    Background.FITTED,
                    List.of(
                            new Entry<>(
                                    Background.FITTED,
                                    "fitted",
                                    "Fitted red noise",
                                    "is red noise that neither a trend nor the cycles distort"),
                            new Entry<>(
                                    Background.LAG_ONE,
                                    "lag-one",
                                    "Classic red noise",
                                    "has the series' variance and lag-1 autocorrelation, as in the literature"),
                            new Entry<>(Background.WHITE, "white", "White noise", "has the series' variance")))
            .help("The noise that a cycle must stand out from.")
            .advanced();

    public static final Option<Double> BAND_MIN = Option.number(
                    "band-min-period",
                    "Shortest period of the band",
                    0,
                    Range.atLeast(1).orAutomatic())
            .help("The `series` table gets the power and the reconstruction of a band. Automatic is the first period.")
            .in(Section.OUTPUT);

    public static final Option<Double> BAND_MAX = Option.number(
                    "band-max-period",
                    "Longest period of the band",
                    0,
                    Range.atLeast(2).orAutomatic())
            .help("The band's other end, in rows too. Automatic is the last period.")
            .in(Section.OUTPUT);

    public static final Option<Shading> SHADING = Option.choice(
                    "shading",
                    "Colours of the plot",
                    Shading.POWER,
                    List.of(
                            new Entry<>(Shading.POWER, "power", "Power", "is the classic picture"),
                            new Entry<>(
                                    Shading.RECTIFIED,
                                    "rectified",
                                    "Rectified power",
                                    "gives equal amplitudes equal colours"),
                            new Entry<>(
                                    Shading.RELATIVE,
                                    "relative",
                                    "Power over the background",
                                    "shows short cycles in a series that long ones rule")))
            .help("Which measure of power the colours show. The tables and patches do not change.")
            .in(Section.OUTPUT)
            .advanced();

    public static final Declaration DECLARATION = Declaration.named(
                    "scalogram", "Which cycles a series has, and when: its power by time and period.")
            .example("examples/data/sunspots.csv --time year --column sunspots --table patches")
            .tables(MapTables.PERIODS, MapTables.PATCHES, TableLayout.SERIES)
            .table(MapTables.CELLS, MapOptions.CELLS)
            .options(MapOptions.MIN_PERIOD, MapOptions.MAX_PERIOD, MapOptions.VOICES, MapOptions.TREND, BACKGROUND)
            .options(BAND_MIN, BAND_MAX, MapOptions.CELLS, MapOptions.CONFIDENCE, MapOptions.POINTWISE, SHADING)
            .ofSeries(values -> new ScalogramAnalysis(settings(values)));

    private ScalogramOptions() {}

    public static ScalogramSettings settings(Values values) {
        MapOptions.requireRising(values, BAND_MIN, BAND_MAX);
        return new ScalogramSettings(
                MapOptions.settings(values),
                values.get(BACKGROUND),
                values.get(BAND_MIN),
                values.get(BAND_MAX),
                values.get(SHADING));
    }
}

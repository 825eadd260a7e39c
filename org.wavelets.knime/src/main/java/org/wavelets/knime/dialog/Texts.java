package org.wavelets.knime.dialog;

/** The wording that several dialogs and descriptions share. */
public final class Texts {
    public static final String LEVELS_TITLE = "Levels (0 = automatic)";
    public static final String LEVELS = "Level 1 is the finest, and each further level doubles the period. ";

    public static final String BIASED_TITLE = "Include the ends";
    public static final String BIASED = """
        Includes the coefficients that reach beyond the ends of the series in each level's estimate. This reaches
        coarser levels in a short series, but biases the estimate, most of all under a trend.\
        """;

    public static final String CONFIDENCE_TITLE = "Confidence level";
    public static final String CONFIDENCE =
            "How often the intervals should hold the true value, between 0 and 1: 0.95 gives 95% intervals.";

    public static final String WINDOW_TITLE = "Window in rows (0 = automatic)";
    public static final String WINDOW = """
        The number of rows around each row that its running result is computed from. A longer window is steadier,
        and a shorter one follows changes sooner.\s\
        """;

    public static final String GROW_WINDOW_TITLE = "Double the window at each level";
    public static final String GROW_WINDOW =
            "Takes the chosen window for level 1, and doubles it with each level, so that all hold as many cycles. An"
                    + " automatic window grows anyway.";

    public static final String SEED_TITLE = "Random seed";
    public static final String SEED = "The same seed gives the same results.";

    public static final String BANDS = """
        <p>Level 1 covers periods of 2 to 4 rows, level 2 those of 4 to 8, level 3 those of 8 to 16, and so on. In
        monthly data the yearly cycle is at level 3.</p>\
        """;

    public static final String LEVEL_COLUMNS = """
        One row for each group, series and level, with the level's band in rows (<i>Min period</i>, <i>Max
        period</i>), the number of <i>Coefficients</i> used,\s\
        """;

    public static final String LOOK_AHEAD = """
        <p><b>Do not use the appended columns as forecasting features.</b> Each row's values are computed from later
        rows as well as earlier ones, so a model that is trained on them sees the future.</p>\
        """;

    private Texts() {}
}

package org.wavelets.knime.dialog;

/** The wording that several nodes' descriptions share. */
public final class Texts {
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

    /** For a node that has the causal option. */
    public static final String LOOK_AHEAD_UNLESS_CAUSAL = """
        <p><b>For forecasting features, switch on <i>Use no later rows</i>.</b> Otherwise each row's appended values are
        computed from later rows too, so a model that is trained on them sees the future.</p>\
        """;

    private Texts() {}
}

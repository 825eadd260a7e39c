package org.wavelets.engine.examples;

import static org.wavelets.engine.harness.NodeKind.CORRELATION;
import static org.wavelets.engine.harness.NodeKind.DECOMPOSE;
import static org.wavelets.engine.harness.NodeKind.HAAR_FISZ;
import static org.wavelets.engine.harness.NodeKind.HILBERT_COHERENCE;
import static org.wavelets.engine.harness.NodeKind.LEAD_LAG;
import static org.wavelets.engine.harness.NodeKind.LOG_VOLATILITY;
import static org.wavelets.engine.harness.NodeKind.LONG_MEMORY;
import static org.wavelets.engine.harness.NodeKind.LSW_SPECTRUM;
import static org.wavelets.engine.harness.NodeKind.PERIODOGRAM;
import static org.wavelets.engine.harness.NodeKind.SIMULATE;
import static org.wavelets.engine.harness.NodeKind.VARIANCE;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.wavelets.engine.harness.Node;
import org.wavelets.engine.harness.NodeKind;
import org.wavelets.engine.harness.Project;
import org.wavelets.engine.harness.StockNodes;
import org.wavelets.engine.harness.Workflow;

/** The source of the files in examples/workflows. ExamplesTest checks what their notes claim. */
enum Example {
    CHANGING_VOLATILITY("changing-volatility") {
        @Override
        void draw(Canvas canvas) throws Exception {
            canvas.heading("""
                    <h3>Changing volatility</h3>
                    <p>When was the market turbulent, and how sure is that? The prices are simulated, so the answer
                    is known: volatility is 2.5 times as high from 2015-08-03 to 2016-02-29. The methods follow
                    Fryzlewicz and Nason.</p>
                    """ + HOW_TO_RUN);
            Node prices = read(canvas, 2, "simulated-prices.csv");
            Map<String, ?> returns = Map.of("column", List.of("close"), "time", "date", "prepare", "log-return");

            canvas.place(add(canvas, PERIODOGRAM, prices).set(returns), 1, 1, "Raw power");
            canvas.note(1, """
                    <p><strong>Look first.</strong> The plot shows the power of the daily log returns by time and
                    period. Single values are very noisy, so read patches, not points.</p>""");

            canvas.place(add(canvas, HAAR_FISZ, prices).set(returns).set("square", true), 2, 1, "Local variance");
            canvas.note(2, """
                    <p><strong>How volatile was each day?</strong> Smoothing the squared returns gives their local
                    variance, in the column <em>close smooth</em>. It is several times as high in the turbulent spell
                    as outside it.</p>""");

            canvas.place(add(canvas, LSW_SPECTRUM, prices).set(returns), 3, 1, "Spectrum and changes");
            canvas.note(3, """
                    <p><strong>When did it change, and at which periods?</strong> The spectrum splits the local
                    variance by period. The third port lists the changes: it finds the spell's start and its end to
                    within a week, with a score in standard errors.</p>""");

            Node known = canvas.place(canvas.workflow().add(SIMULATE.factory()), 4, 0, "Known spectrum");
            Node check = add(canvas, LSW_SPECTRUM, known).set("column", List.of("Value"));
            canvas.place(check, 4, 1, "Its estimate");
            canvas.note(4, """
                    <p><strong>Try it where the truth is known.</strong> Here the power moves to the next level in
                    each quarter of the time. Compare the two plots, or <em>Value spectrum 1</em> with <em>True
                    spectrum 1</em>. Change the seed to see how much the estimate varies.</p>""");
        }
    },

    LEAD_AND_LAG("business-cycle-lead-and-lag") {
        @Override
        void draw(Canvas canvas) throws Exception {
            canvas.heading("""
                    <h3>Business-cycle lead and lag</h3>
                    <p>Do consumption and investment move before or after GDP? The data are US quarterly figures for
                    1959 to 2009, from FRED, Federal Reserve Bank of St. Louis. Levels 3 and 4 hold periods of 8 to 32
                    quarters: the business cycle. The coherence follows Bruzda.</p>
                    """ + HOW_TO_RUN);
            canvas.workflow().variable("confidence", 0.95);
            Node data = read(canvas, 2, "us-macro.csv");
            Map<String, ?> growth = Map.of("time", "quarter", "prepare", "log-return", "levels", 4);
            Map<String, ?> gdp = Map.of("column", List.of("gdp"));
            Map<String, ?> pairs = Map.of("column", List.of("consumption", "investment"), "reference", "gdp");

            Node parts = add(canvas, DECOMPOSE, data).set(growth).set(gdp).set("prepare", "log");
            canvas.place(parts, 1, 1, "Trend and cycles");
            canvas.note(1, """
                    <p><strong>See the cycle.</strong> Log GDP is split into a smooth trend and four details that add
                    up to it. <em>gdp detail 3</em> and <em>gdp detail 4</em> are the business cycle.</p>""");

            Node variance = add(canvas, VARIANCE, data).set(growth).set(gdp).set("running", true);
            canvas.place(variance, 2, 1, "Size of the swings");
            canvas.note(2, """
                    <p><strong>How large are the swings?</strong> The first port has the variance of growth at each
                    level. The second follows it through time: short swings were far smaller in the 1990s than in the
                    1970s.</p>""");

            Node coherence = add(canvas, HILBERT_COHERENCE, data).set(growth).set(pairs);
            canvas.place(coherence.control("confidence", "confidence"), 3, 1, "Lead and lag");
            canvas.place(StockNodes.csvWriter(canvas.workflow(), coherence, RESULT_FILE), 3, 2, RESULT_FILE);
            canvas.note(3, """
                    <p><strong>Which moves first?</strong> <em>Refined delay</em> is in quarters, and negative for a
                    lead. At level 3, consumption leads GDP and investment lags it, each by less than a quarter.</p>
                    <p>The workflow variable <em>confidence</em> sets the intervals' coverage. The table is written to
                    the workflow's data folder, for scheduled runs.</p>""");

            canvas.place(add(canvas, CORRELATION, data).set(growth).set(pairs), 4, 1, "A second opinion");
            canvas.note(4, """
                    <p><strong>Check it another way.</strong> The correlation tries whole quarters only, so its
                    <em>Delay</em> is coarser. It agrees that consumption leads over the business cycle.</p>""");

            Node answer = add(canvas, LEAD_LAG, data).set(Map.of("time", "quarter", "all-pairs", true));
            canvas.place(answer, 5, 1, "One answer");
            canvas.note(5, """
                    <p><strong>Or ask for one answer.</strong> Lead and Lag takes the figures as they are, and joins all
                    periods. Read <em>Summary</em>: consumption moves half a quarter before GDP, and investment a
                    quarter after consumption.</p>""");
        }
    },

    CYCLES("cycles-and-coherence") {
        @Override
        void draw(Canvas canvas) throws Exception {
            CycleExample.draw(canvas);
        }
    },

    WHAT_CHANGED("what-changed") {
        @Override
        void draw(Canvas canvas) throws Exception {
            ChangeExample.draw(canvas);
        }
    },

    MONITOR_SENSORS("monitor-sensors") {
        @Override
        void draw(Canvas canvas) throws Exception {
            SensorExample.draw(canvas);
        }
    },

    MEMORY_IN_VOLATILITY("memory-in-volatility") {
        @Override
        void draw(Canvas canvas) throws Exception {
            canvas.heading("""
                    <h3>Memory in volatility</h3>
                    <p>How long does a shock last? The memory parameter d is 0 if it is soon forgotten, and nears 0.5
                    as it fades ever more slowly. Measured volatility is noisy, and noise pulls d down unless the
                    estimate allows for it, as Bašta showed.</p>
                    """ + HOW_TO_RUN);
            Node prices = read(canvas, 1, "simulated-prices.csv");
            Node volatility = add(canvas, LOG_VOLATILITY, prices)
                    .set(Map.of("time", "date", "open", "open", "high", "high", "low", "low", "close", "close"));
            canvas.place(volatility, 1, 1, "From daily ranges");
            Map<String, ?> series = Map.of("column", List.of("Log volatility"), "time", "date");
            canvas.place(add(canvas, LONG_MEMORY, volatility).set(series), 1, 2, "Allowing for noise");
            canvas.note(1, """
                    <p><strong>From prices to memory.</strong> Each day's open, high, low and close give its log
                    volatility. The column carries the size of its own noise, which the estimator takes into account.
                    The prices are simulated with d = 0.4; the summary also names one long turbulent spell, as two
                    shifts in level.</p>""");

            Node naive = add(canvas, LONG_MEMORY, volatility)
                    .set(series)
                    .set(Map.of("method", "exact", "noise-variance", "none"));
            canvas.place(naive, 2, 2, "Ignoring noise");
            canvas.note(2, """
                    <p><strong>What the noise does.</strong> The same series, taken as free of noise and fitted by the
                    exact method, gives a clearly lower d.</p>""");

            Node known = canvas.workflow()
                    .add(SIMULATE.factory())
                    .set(Map.of("process", "fractional", "d", 0.4, "noise-variance", 1.0, "length", 4096));
            canvas.place(known, 3, 0, "d = 0.4, plus noise");
            canvas.place(add(canvas, LONG_MEMORY, known).set("column", List.of("Value")), 3, 2, "Known memory");
            canvas.note(3, """
                    <p><strong>Try it where the truth is known.</strong> The interval from <em>d lower</em> to <em>d
                    upper</em> covers 0.4. Shorten the series or add noise, and see it widen.</p>""");

            Node nile = add(canvas, LONG_MEMORY, read(canvas, 4, "nile.csv"));
            canvas.place(nile.set(Map.of("column", List.of("minimum"), "time", "year")), 4, 2, "The Nile");
            canvas.note(4, """
                    <p><strong>A real series.</strong> The yearly minima of the Nile from 622 to 1284 are the classic
                    case of long memory, with d near 0.4. The data are Toussoun's, from the R package waveslim
                    (BSD 3-clause).</p>""");
        }
    };

    static final String RESULT_FILE = "lead-and-lag.csv";

    private static final String HOW_TO_RUN =
            "<p>Choose <em>Execute all</em>, then select a node to see its tables. Its plot is at its last port.</p>";

    private final String title;

    Example(String title) {
        this.title = title;
    }

    /** The committed file. */
    Path file() {
        return Project.file("examples/workflows/" + title + ".knwf");
    }

    /** Builds the workflow anew. */
    Workflow build() throws Exception {
        Workflow workflow = Workflow.create(title);
        draw(new Canvas(workflow));
        return workflow;
    }

    abstract void draw(Canvas canvas) throws Exception;

    private static Node read(Canvas canvas, int row, String file) throws Exception {
        Node reader = StockNodes.csvReader(canvas.workflow(), Project.file("examples/data/" + file));
        return canvas.place(reader, row, 0, file);
    }

    private static Node add(Canvas canvas, NodeKind kind, Node source) throws Exception {
        return canvas.workflow().add(kind.factory(), source);
    }
}

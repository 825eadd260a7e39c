package org.wavelets.engine.harness;

import java.util.List;

/** The nodes by their permanent names: factory, title, command, and the command's table at each port. */
public enum NodeKind {
    PERIODOGRAM("periodogram.Periodogram", "Wavelet Periodogram", "periodogram", "series", "levels"),
    HAAR_FISZ("haarfisz.HaarFisz", "Haar-Fisz Smoother", "haar-fisz", "series"),
    LSW_SPECTRUM("lswspectrum.LswSpectrum", "LSW Spectrum", "lsw-spectrum", "series", "levels", "changes"),
    LEAD_LAG("leadlag.LeadLag", "Lead and Lag", "lead-lag", "links", "lags"),
    HILBERT_COHERENCE(
            "hilbertcoherence.HilbertCoherence",
            "Hilbert Coherence",
            "hilbert-coherence",
            "levels",
            "running",
            "fourier"),
    SCALOGRAM("scalogram.Scalogram", "Scalogram", "scalogram", "periods", "patches", "series", "cells"),
    COHERENCE_MAP("coherencemap.CoherenceMap", "Coherence Map", "coherence-map", "periods", "patches", "cells"),
    LONG_MEMORY("longmemory.LongMemory", "Long-Memory Estimator", "long-memory", "estimates", "levels", "running"),
    LOG_VOLATILITY("logvolatility.LogVolatility", "Log Volatility", "log-volatility", "series"),
    VARIANCE("variance.Variance", "Wavelet Variance", "variance", "levels", "running"),
    CORRELATION("correlation.Correlation", "Wavelet Correlation", "correlation", "levels", "lags", "running"),
    DECOMPOSE("decompose.Decompose", "Wavelet Decomposition", "decompose", "series"),
    CHANGE_POINTS("changepoints.ChangePoints", "Change Points", "change-points", "events", "segments", "series"),
    MONITOR("monitor.Monitor", "Change Monitor", "monitor", "alerts", "status", "series"),
    SIMULATE("simulate.Simulate", "Time Series Simulator", "simulate", "series");

    private final String factory;
    private final String title;
    private final String command;
    private final List<String> tables;

    NodeKind(String factory, String title, String command, String... tables) {
        this.factory = "org.wavelets.knime." + factory + "NodeFactory";
        this.title = title;
        this.command = command;
        this.tables = List.of(tables);
    }

    public String factory() {
        return factory;
    }

    public String title() {
        return title;
    }

    public String command() {
        return command;
    }

    public List<String> tables() {
        return tables;
    }
}

package org.wavelets.analysis.node.longmemory;

import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.wavelets.analysis.Names;
import org.wavelets.analysis.table.OutputColumn;
import org.wavelets.analysis.table.Schema;

/** How a column tells the Long-Memory Estimator of the noise in it: by a property, or failing that by its name. */
public final class NoiseProperty {
    /** Saved workflows hold this key, so it never changes. */
    public static final String KEY = "org.wavelets.noise-variance";

    /** The name of Log Volatility's column. */
    public static final String LOG_VOLATILITY = "Log volatility";

    private static final Pattern LOG_VOLATILITY_NAME = Pattern.compile("log[ ._-]?volatility( \\(#\\d+\\))?");

    private NoiseProperty() {}

    /** A numeric column that carries its noise variance. */
    public static OutputColumn column(String name, double noiseVariance) {
        return OutputColumn.number(name).withProperties(Map.of(KEY, Double.toString(noiseVariance)));
    }

    /** Empty if the column has no such property, or one that is no variance. */
    static OptionalDouble read(Schema.Column column) {
        String text = column.properties().get(KEY);
        try {
            double variance = text == null ? Double.NaN : Double.parseDouble(text);
            return variance >= 0 && Double.isFinite(variance) ? OptionalDouble.of(variance) : OptionalDouble.empty();
        } catch (NumberFormatException notANumber) {
            return OptionalDouble.empty();
        }
    }

    static boolean isNamedLogVolatility(Schema.Column column) {
        return LOG_VOLATILITY_NAME.matcher(Names.fold(column.name())).matches();
    }
}

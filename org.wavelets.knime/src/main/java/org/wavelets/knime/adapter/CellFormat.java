package org.wavelets.knime.adapter;

import java.time.Instant;
import java.time.LocalDate;
import java.util.Arrays;
import org.knime.core.data.BooleanValue;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataValue;
import org.knime.core.data.DoubleValue;
import org.knime.core.data.StringValue;
import org.knime.core.data.date.DateAndTimeValue;
import org.knime.core.data.time.localdate.LocalDateValue;
import org.knime.core.data.time.localdatetime.LocalDateTimeValue;
import org.knime.core.data.time.localtime.LocalTimeValue;
import org.knime.core.data.time.zoneddatetime.ZonedDateTimeValue;
import org.wavelets.analysis.table.ColumnSink;
import org.wavelets.analysis.table.Schema.Kind;

/** How the cells of a KNIME column are handed to an analysis. The first that fits applies: dates are strings too. */
public enum CellFormat {
    FLAG(BooleanValue.class, Kind.OTHER),
    DATE(LocalDateValue.class, Kind.TIME),
    DATE_TIME(LocalDateTimeValue.class, Kind.TIME),
    ZONED_DATE_TIME(ZonedDateTimeValue.class, Kind.TIME),
    TIME_OF_DAY(LocalTimeValue.class, Kind.TIME),
    LEGACY_DATE_TIME(DateAndTimeValue.class, Kind.TIME),
    NUMBER(DoubleValue.class, Kind.NUMBER),
    TEXT(StringValue.class, Kind.TEXT),
    OTHER(DataValue.class, Kind.OTHER);

    private final Class<? extends DataValue> valueClass;
    private final Kind kind;

    CellFormat(Class<? extends DataValue> valueClass, Kind kind) {
        this.valueClass = valueClass;
        this.kind = kind;
    }

    public static CellFormat of(DataColumnSpec column) {
        return Arrays.stream(values())
                .filter(format -> column.getType().isCompatible(format.valueClass))
                .findFirst()
                .orElse(OTHER);
    }

    public Kind kind() {
        return kind;
    }

    /** Hands over a value or a time that is not missing. */
    void add(DataValue value, ColumnSink sink) {
        switch (this) {
            case NUMBER -> sink.addNumber(((DoubleValue) value).getDoubleValue());
            case TEXT -> sink.addText(((StringValue) value).getStringValue());
            case DATE -> sink.addDate(((LocalDateValue) value).getLocalDate());
            case DATE_TIME -> sink.addDateTime(((LocalDateTimeValue) value).getLocalDateTime());
            case ZONED_DATE_TIME ->
                sink.addInstant(((ZonedDateTimeValue) value).getZonedDateTime().toInstant());
            case TIME_OF_DAY ->
                sink.addDateTime(((LocalTimeValue) value).getLocalTime().atDate(LocalDate.EPOCH));
            case LEGACY_DATE_TIME ->
                sink.addInstant(Instant.ofEpochMilli(((DateAndTimeValue) value).getUTCTimeInMillis()));
            default -> throw new IllegalStateException("A " + this + " column can only name groups");
        }
    }
}

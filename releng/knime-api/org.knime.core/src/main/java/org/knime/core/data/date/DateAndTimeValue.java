package org.knime.core.data.date;

import org.knime.core.data.DataValue;

public interface DateAndTimeValue extends DataValue {
    long getUTCTimeInMillis();
}

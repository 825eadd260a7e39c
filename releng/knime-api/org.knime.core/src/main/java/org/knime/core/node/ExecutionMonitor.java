package org.knime.core.node;

import java.util.function.Supplier;

public class ExecutionMonitor {
    public native void checkCanceled() throws CanceledExecutionException;

    public native void setProgress(double progress, Supplier<String> message);

    public native void setProgress(double progress);

    public native void setMessage(String message);

    public native ExecutionMonitor createSubProgress(double share);
}

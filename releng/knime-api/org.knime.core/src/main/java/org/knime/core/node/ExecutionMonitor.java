package org.knime.core.node;

public class ExecutionMonitor {
    public native void checkCanceled() throws CanceledExecutionException;

    public native void setProgress(double progress);

    public native void setMessage(String message);

    public native ExecutionMonitor createSubProgress(double share);
}

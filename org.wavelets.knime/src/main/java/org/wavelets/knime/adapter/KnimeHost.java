package org.wavelets.knime.adapter;

import java.io.IOException;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.util.FileUtil;
import org.wavelets.analysis.Host;

/** Gives a running analysis KNIME's progress bar, cancel button and temporary directory. */
final class KnimeHost implements Host {
    private final ExecutionMonitor monitor;

    KnimeHost(ExecutionMonitor monitor) {
        this.monitor = monitor;
    }

    @Override
    public boolean isCancelled() {
        try {
            monitor.checkCanceled();
            return false;
        } catch (CanceledExecutionException e) {
            return true;
        }
    }

    @Override
    public void progress(double fraction) {
        monitor.setProgress(fraction);
    }

    @Override
    public SeekableByteChannel openScratch() throws IOException {
        return Files.newByteChannel(
                FileUtil.createTempFile("wavelets", ".tmp", false).toPath(),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
    }
}

package org.wavelets.cli.csv.text;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.zip.GZIPInputStream;

/** Bytes that can be read several times. The file is held open, so replacing it does not disturb later passes. */
public final class ByteSource implements Closeable {
    private static final int BUFFER = 1 << 16;
    private static final short GZIP_MARK = 0x1f8b;

    private final FileChannel channel;

    private ByteSource(FileChannel channel) {
        this.channel = channel;
    }

    /** Opens a file or a named pipe. */
    public static ByteSource of(Path file) throws IOException {
        if (Files.isRegularFile(file)) {
            return new ByteSource(FileChannel.open(file));
        }
        try (InputStream pipe = Files.newInputStream(file)) {
            return of(pipe);
        }
    }

    /** An empty file that the system removes however the process ends. */
    public static FileChannel openTemporary() throws IOException {
        return FileChannel.open(
                Files.createTempFile("wavelets", ".tmp"),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
    }

    /** Copies a stream to a temporary file. */
    public static ByteSource of(InputStream stream) throws IOException {
        FileChannel copy = openTemporary();
        try {
            stream.transferTo(Channels.newOutputStream(copy));
        } catch (IOException e) {
            copy.close();
            throw e;
        }
        return new ByteSource(copy);
    }

    /** Starts a pass, which ends the one before it. The stream needs no closing. */
    InputStream rewind() throws IOException {
        ByteBuffer mark = ByteBuffer.allocate(Short.BYTES);
        channel.read(mark, 0);
        InputStream bytes = Channels.newInputStream(channel.position(0));
        return mark.getShort(0) == GZIP_MARK ? new GZIPInputStream(bytes, BUFFER) : bytes;
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }
}

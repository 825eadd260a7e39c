package org.wavelets.cli;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.UUID;
import org.wavelets.analysis.DataException;
import org.wavelets.analysis.Messages;
import org.wavelets.analysis.SettingException;

/** A file that is written whole or not at all: a draft beside it takes its place once it is complete. */
final class OutputFile implements Closeable {
    private final String shownName;
    private final Path target;

    /** A device or a pipe, which cannot be replaced and is written directly. */
    private final boolean stream;

    private Path draft;

    interface Content {
        void writeTo(OutputStream stream) throws IOException;
    }

    /** Refuses a path that cannot be written. */
    OutputFile(String option, Path path) throws IOException {
        shownName = Messages.quote(path.toString());
        if (Files.isDirectory(path)) {
            throw new SettingException(option, shownName + " is a folder. Name a file in it.");
        }
        boolean exists = Files.exists(path);
        stream = exists && (!Files.isRegularFile(path) || path.startsWith("/dev/fd") || path.startsWith("/dev/stdout"));
        target = exists && !stream ? path.toRealPath() : path.toAbsolutePath();
        if (!Files.isDirectory(target.getParent())) {
            throw new SettingException(option, "The folder for " + shownName + " does not exist. Create it first.");
        }
        if (exists && !Files.isWritable(target) || !stream && !Files.isWritable(target.getParent())) {
            throw new SettingException(option, shownName + " or its folder is read-only. Choose another place.");
        }
    }

    boolean isSameAs(Path other) throws IOException {
        if (Files.exists(target) && Files.exists(other)) {
            return !stream && Files.isSameFile(target, other);
        }
        return target.normalize().equals(other.toAbsolutePath().normalize());
    }

    /** Writes the draft, which an interrupt removes. */
    void write(Content content) {
        try {
            if (stream) {
                try (OutputStream device = Files.newOutputStream(target, StandardOpenOption.APPEND)) {
                    content.writeTo(device);
                }
                return;
            }
            draft = target.resolveSibling(".wavelets-" + UUID.randomUUID() + ".part");
            draft.toFile().deleteOnExit();
            try (FileChannel channel =
                    FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                keepPermissions();
                content.writeTo(Channels.newOutputStream(channel));
                channel.force(false);
            }
        } catch (IOException e) {
            throw failure(e);
        }
    }

    /** Puts the draft in the file's place. */
    void commit() {
        try {
            if (draft != null) {
                Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
            }
        } catch (IOException e) {
            throw failure(e);
        }
    }

    /** Removes a draft that was not committed. */
    @Override
    public void close() throws IOException {
        if (draft != null) {
            Files.deleteIfExists(draft);
        }
    }

    private void keepPermissions() throws IOException {
        PosixFileAttributeView old = Files.getFileAttributeView(target, PosixFileAttributeView.class);
        if (old != null && Files.exists(target)) {
            Files.setPosixFilePermissions(draft, old.readAttributes().permissions());
        }
    }

    private DataException failure(IOException cause) {
        return new DataException(shownName + " could not be written: " + Failures.reason(cause) + "."
                + (stream ? "" : " Any earlier file of that name is unchanged."));
    }
}

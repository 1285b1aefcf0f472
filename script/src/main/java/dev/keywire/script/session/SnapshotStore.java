package dev.keywire.script.session;

import static com.google.common.base.Preconditions.checkState;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import dev.keywire.analyser.text.FileErrors;
import dev.keywire.snapshot.SnapshotFile;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Where a session keeps its snapshots. A failure is an {@link IllegalStateException}. */
public final class SnapshotStore {
  /** How much of a file must match a snapshot's first line, "Keywire snapshot", to be one. */
  private static final int SIGNATURE_LENGTH = 16;

  private byte @Nullable [] latest;

  /** Stands in for the disk, if files are to be left alone. */
  private @Nullable Map<Path, byte[]> unwritten;

  private boolean offTheDisk;

  /** Makes {@code save} keep its snapshots in memory, where {@code load} finds them. */
  public void leaveFilesAlone() {
    unwritten = new HashMap<>();
  }

  /** As {@link #leaveFilesAlone}, and no file is read or looked at either. For fuzzers. */
  public void keepOffTheDisk() {
    leaveFilesAlone();
    offTheDisk = true;
  }

  public void remember(byte[] snapshot) {
    latest = snapshot;
  }

  public byte[] latest() {
    if (latest == null) {
      throw new IllegalStateException("no snapshot has been taken");
    }
    return latest;
  }

  byte[] read(Path file) {
    byte[] snapshot = unwritten == null ? null : unwritten.get(file.normalize());
    try {
      if (snapshot == null && offTheDisk) {
        throw new NoSuchFileException(file.toString());
      }
      return snapshot != null ? snapshot : head(file, SnapshotFile.MAX_BYTES + 1);
    } catch (IOException e) {
      throw new IllegalStateException(FileErrors.cannot("read", file, e), e);
    }
  }

  /** Replaces only another snapshot, and only once the new one is whole. */
  public void write(Path file, byte[] snapshot) {
    try {
      if (!offTheDisk) {
        checkWritable(file, snapshot);
      }
      if (unwritten == null) {
        replace(Files.exists(file) ? file.toRealPath() : file.toAbsolutePath(), snapshot);
      } else {
        unwritten.put(file.normalize(), snapshot);
      }
    } catch (IOException e) {
      throw new IllegalStateException(FileErrors.cannot("write", file, e), e);
    }
  }

  private static void checkWritable(Path file, byte[] snapshot) throws IOException {
    boolean exists = Files.exists(file);
    checkState(
        !exists || isReplaceable(file, snapshot),
        "cannot write %s: it exists and is not a snapshot",
        file);
    Path folder = (exists ? file.toRealPath() : file.toAbsolutePath()).resolveSibling(".");
    if (!Files.isDirectory(folder)) {
      throw new NoSuchFileException(file.toString());
    }
    // Moving the draft into place would take no notice of a read-only file.
    if (!Files.isWritable(folder) || (exists && !Files.isWritable(file))) {
      throw new AccessDeniedException(file.toString());
    }
  }

  private static boolean isReplaceable(Path file, byte[] snapshot) throws IOException {
    return Files.isRegularFile(file)
        && (Files.size(file) == 0
            || Arrays.equals(
                head(file, SIGNATURE_LENGTH), Arrays.copyOf(snapshot, SIGNATURE_LENGTH)));
  }

  private static void replace(Path file, byte[] snapshot) throws IOException {
    // Files.createTempFile would make it readable by its owner alone, whatever the umask.
    Path draft = File.createTempFile("keywire", ".tmp", file.resolveSibling(".").toFile()).toPath();
    try {
      if (Files.exists(file)
          && Files.getFileAttributeView(file, PosixFileAttributeView.class) != null) {
        Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(file));
      }
      Files.move(Files.write(draft, snapshot), file, ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private static byte[] head(Path file, int length) throws IOException {
    // A pipe or a terminal could keep the session waiting for ever.
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw new IOException("it is not a plain file");
    }
    try (InputStream in = Files.newInputStream(file)) {
      return in.readNBytes(length);
    }
  }
}

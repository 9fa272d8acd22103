package org.proximityforest.internal.io;

import com.google.common.util.concurrent.Uninterruptibles;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.time.Duration;
import java.util.concurrent.ThreadLocalRandom;

/** Writes files so that a crash or a full disk leaves either the old content or the new. */
public final class AtomicFiles {
  /** Produces a file's bytes. */
  @FunctionalInterface
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  static final int BUFFER_BYTES = 1 << 16;

  /** On Windows, a virus scanner or an indexer often holds a new file for a moment. */
  private static final int ATTEMPTS = 20;

  private static final Duration PAUSE = Duration.ofMillis(100);

  private static final String IN_USE =
      "is open in another program; close it there, or name another file";

  private AtomicFiles() {}

  /** Fails as {@link #write} would for a bad path, so that it is known before a long job. */
  public static void checkWritable(Path file) throws IOException {
    if (!Destination.of(file).isStream()) {
      Path target = target(file);
      Files.delete(createTemporary(file, target));
      for (int attempt = 1; isHeldOpen(target); attempt++) {
        if (attempt == ATTEMPTS) {
          throw new FileSystemException(file.toString(), null, IN_USE);
        }
        Uninterruptibles.sleepUninterruptibly(PAUSE);
      }
    }
  }

  public static void write(Path file, Content content) throws IOException {
    Destination destination = Destination.of(file);
    if (destination.isStream()) {
      destination.append(content);
      return;
    }
    Path target = target(file);
    Path temporary = createTemporary(file, target);
    Thread cleanUp = new Thread(() -> deleteQuietly(temporary));
    boolean hooked = addHook(cleanUp);
    try {
      keepPermissions(target, temporary);
      try (FileChannel channel = FileChannel.open(temporary, StandardOpenOption.WRITE)) {
        OutputStream out =
            new BufferedOutputStream(Channels.newOutputStream(channel), BUFFER_BYTES);
        content.writeTo(out);
        out.flush();
        channel.force(true);
      }
      replace(file, temporary, target);
    } catch (IOException e) {
      // The system's own errors, such as a full disk, name no file.
      throw e.getClass() == IOException.class
          ? failure(file, String.valueOf(e.getMessage()), e)
          : e;
    } finally {
      deleteQuietly(temporary);
      if (hooked) {
        removeHook(cleanUp);
      }
    }
  }

  private static void replace(Path file, Path temporary, Path target) throws IOException {
    for (int attempt = 1; ; attempt++) {
      try {
        Files.move(
            temporary, target, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
        return;
      } catch (FileSystemException e) {
        if (!Destination.isOnWindows(target)) {
          throw e;
        } else if (attempt == ATTEMPTS) {
          throw Files.exists(target) ? failure(file, IN_USE, e) : e;
        }
        Uninterruptibles.sleepUninterruptibly(PAUSE);
      }
    }
  }

  /** Windows lets no one rename or replace an open file, so renaming it to itself is a test. */
  private static boolean isHeldOpen(Path target) {
    return Destination.isOnWindows(target)
        && Files.exists(target)
        && !target.toFile().renameTo(target.toFile());
  }

  private static Path target(Path file) throws IOException {
    if (Files.isDirectory(file)) {
      throw new FileSystemException(file.toString(), null, "is a folder; name a file");
    }
    if (Files.exists(file) && !Files.isWritable(file)) {
      throw new FileSystemException(file.toString(), null, "is read-only");
    }
    return Destination.of(file).path;
  }

  private static Path createTemporary(Path file, Path target) throws IOException {
    // Unlike createTempFile, this gives the permissions that any new file gets.
    String name = ".pf-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp";
    Path temporary = target.resolveSibling(name);
    try {
      return Files.createFile(temporary);
    } catch (IOException e) {
      Path folder = temporary.getParent();
      boolean exists = folder != null && Files.isDirectory(folder);
      throw failure(
          file,
          exists ? "cannot write in the folder " + folder : "there is no folder " + folder,
          e);
    }
  }

  private static void keepPermissions(Path target, Path temporary) throws IOException {
    PosixFileAttributeView old = Files.getFileAttributeView(target, PosixFileAttributeView.class);
    if (old != null && Files.exists(target)) {
      Files.setPosixFilePermissions(temporary, old.readAttributes().permissions());
    }
  }

  private static IOException failure(Path file, String reason, IOException cause) {
    IOException failure = new FileSystemException(file.toString(), null, reason);
    failure.initCause(cause);
    return failure;
  }

  private static boolean addHook(Thread hook) {
    try {
      Runtime.getRuntime().addShutdownHook(hook);
      return true;
    } catch (IllegalStateException shuttingDown) {
      return false;
    }
  }

  private static void removeHook(Thread hook) {
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException shuttingDown) {
      // The hook is running, and finds nothing to delete.
    }
  }

  private static void deleteQuietly(Path temporary) {
    try {
      Files.deleteIfExists(temporary);
    } catch (IOException e) {
      // Litter is the lesser fault; the caller is told of the first.
    }
  }
}

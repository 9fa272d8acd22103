package org.proximityforest.internal.io;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileSystemException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.regex.Pattern;

/** Where a path leads once its links are followed, so that a link stays a link. */
public final class Destination {
  private static final int MOST_LINKS = 40;

  /** The folders in which an entry stands for a file that a process has open. */
  private static final Pattern DESCRIPTORS = Pattern.compile("/dev/fd|/proc/\\d+(/task/\\d+)?/fd");

  /** It need not exist. */
  final Path path;

  private Destination(Path path) {
    this.path = path;
  }

  public static Destination of(Path file) throws IOException {
    Destination at = new Destination(file.toAbsolutePath());
    for (int links = 0; Files.isSymbolicLink(at.path) && !at.isDescriptor(); links++) {
      if (links == MOST_LINKS) {
        throw new FileSystemException(file.toString(), null, "is a link that leads in a circle");
      }
      at = new Destination(at.path.resolveSibling(Files.readSymbolicLink(at.path)));
    }
    return at;
  }

  /**
   * Returns whether it must be written to and not replaced: a device, a pipe, or such as
   * /dev/stdout.
   */
  public boolean isStream() throws IOException {
    return isWindowsNull()
        || (Files.exists(path)
            && !Files.isDirectory(path)
            && (!Files.isRegularFile(path) || isDescriptor()));
  }

  static boolean isOnWindows(Path path) {
    return path.getFileSystem().getSeparator().equals("\\");
  }

  /** Java takes this device for a file that does not exist. */
  private boolean isWindowsNull() {
    return isOnWindows(path) && String.valueOf(path.getFileName()).equalsIgnoreCase("NUL");
  }

  private boolean isDescriptor() throws IOException {
    return DESCRIPTORS.matcher(realFolder()).matches();
  }

  private String realFolder() throws IOException {
    Path folder = path.getParent();
    return folder != null
            && folder.getFileSystem().equals(FileSystems.getDefault())
            && Files.isDirectory(folder)
        ? folder.toRealPath().toString()
        : "";
  }

  /** Writes to a {@linkplain #isStream stream}, after what it already holds. */
  void append(AtomicFiles.Content content) throws IOException {
    String folder = realFolder();
    boolean ours =
        isDescriptor()
            && (folder.equals("/dev/fd")
                || folder.startsWith("/proc/" + ProcessHandle.current().pid() + "/"));
    if (isWindowsNull()) {
      write(content, OutputStream.nullOutputStream());
    } else if (ours && (path.endsWith("1") || path.endsWith("2"))) {
      // Opened anew, it would have a position of its own, and the shell's next command would
      // overwrite it.
      write(
          content,
          new FileOutputStream(path.endsWith("1") ? FileDescriptor.out : FileDescriptor.err));
    } else {
      try (OutputStream out = Files.newOutputStream(path, StandardOpenOption.APPEND)) {
        write(content, out);
      }
    }
  }

  private static void write(AtomicFiles.Content content, OutputStream out) throws IOException {
    OutputStream buffered = new BufferedOutputStream(out, AtomicFiles.BUFFER_BYTES);
    content.writeTo(buffered);
    buffered.flush();
  }
}

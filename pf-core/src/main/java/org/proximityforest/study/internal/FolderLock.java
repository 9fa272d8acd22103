package org.proximityforest.study.internal;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.proximityforest.data.DataException;

/**
 * Keeps a results folder to one comparison at a time. The lock is the operating system's, so it
 * ends with its process however that ends. The file stays, and means nothing by itself.
 */
final class FolderLock implements Closeable {
  private static final String FILE = ".lock";

  /** On Unix, closing a second channel to the file would drop this process's lock. */
  private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

  private final Path folder;
  private final FileChannel channel;

  private FolderLock(Path folder, FileChannel channel) {
    this.folder = folder;
    this.channel = channel;
  }

  /** Locks a folder that exists, or refuses it by name. */
  static FolderLock take(Path folder, StudyListener listener) throws IOException {
    Path real = folder.toRealPath();
    if (!HELD.add(real)) {
      throw inUse(folder);
    }
    FolderLock lock;
    try {
      lock =
          new FolderLock(
              real,
              FileChannel.open(
                  folder.resolve(FILE), StandardOpenOption.CREATE, StandardOpenOption.WRITE));
    } catch (IOException e) {
      HELD.remove(real);
      throw e;
    }
    if (lock.isTakenByAnother(listener)) {
      lock.close();
      throw inUse(folder);
    }
    return lock;
  }

  private boolean isTakenByAnother(StudyListener listener) {
    try {
      return channel.tryLock() == null;
    } catch (OverlappingFileLockException e) {
      return true;
    } catch (IOException e) {
      listener.onNote(
          "the file system of " + folder + " has no locks; run one comparison at a time in it");
      return false;
    }
  }

  private static DataException inUse(Path folder) {
    return new DataException(
        "another comparison is running in "
            + folder
            + "; wait for it to end, or use another folder");
  }

  @Override
  public void close() throws IOException {
    try {
      channel.close();
    } finally {
      HELD.remove(folder);
    }
  }
}

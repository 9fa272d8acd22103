package org.proximityforest.data.internal.container;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.proximityforest.data.internal.reading.Limits;
import org.proximityforest.data.internal.reading.Source;

/** A folder and its subfolders. */
public final class Folder implements Container {
  private final Map<String, Path> files = new HashMap<>();

  public Folder(Path root, Source source) throws IOException {
    Files.walkFileTree(
        root,
        Set.of(FileVisitOption.FOLLOW_LINKS),
        Integer.MAX_VALUE,
        new SimpleFileVisitor<>() {
          @Override
          public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
            boolean hidden =
                !folder.equals(root) && String.valueOf(folder.getFileName()).startsWith(".");
            return hidden ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            // A pipe would never end, but a broken link is a missing recording, which reading
            // reports.
            if (!attributes.isOther()) {
              files.put(
                  root.relativize(file)
                      .toString()
                      .replace(file.getFileSystem().getSeparator(), "/"),
                  file);
            }
            Limits.checkFiles(source, files.size());
            return FileVisitResult.CONTINUE;
          }
        });
  }

  @Override
  public List<String> paths() {
    return List.copyOf(files.keySet());
  }

  @Override
  public long size(String path) throws IOException {
    return Files.size(Objects.requireNonNull(files.get(path)));
  }

  @Override
  public InputStream open(String path) throws IOException {
    return Files.newInputStream(Objects.requireNonNull(files.get(path)));
  }

  @Override
  public boolean isFile(String path, Path file) throws IOException {
    return Files.isSameFile(Objects.requireNonNull(files.get(path)), file);
  }

  @Override
  public void close() {}
}

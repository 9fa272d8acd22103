package org.proximityforest.distances.generator;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Writes every kernel's source. Its arguments are the folders of those sources and of the classes.
 */
public final class Generator {
  private static final String PACKAGE = "org/proximityforest/distances/internal";

  private Generator() {}

  public static void main(String[] args) throws IOException {
    Path folder = Files.createDirectories(Path.of(args[0], PACKAGE));
    boolean changed = false;
    for (Arithmetic arithmetic : Arithmetic.values()) {
      if (arithmetic == Arithmetic.DOUBLE_LANES || arithmetic == Arithmetic.FLOAT_LANES) {
        GridSource grid = new GridSource(arithmetic);
        changed |= write(folder, grid.className(), grid.text());
      }
      List<KernelSource> kernels = new ArrayList<>();
      for (Recurrence recurrence : Recurrence.values()) {
        for (Power power : Power.values()) {
          KernelSource kernel = new KernelSource(arithmetic, recurrence, power);
          if (kernel.exists()) {
            changed |= write(folder, kernel.className(), kernel.text());
            kernels.add(kernel);
          }
        }
      }
      IndexSource index = new IndexSource(arithmetic, kernels);
      changed |= write(folder, index.className(), index.text());
    }
    if (changed) {
      deleteClasses(Path.of(args[1], PACKAGE));
    }
  }

  /** Leaves an unchanged file alone, so that it is not compiled again. */
  private static boolean write(Path folder, String className, String text) throws IOException {
    Path file = folder.resolve(className + ".java");
    boolean changed = !Files.exists(file) || !Files.readString(file).equals(text);
    if (changed) {
      Files.writeString(file, text);
    }
    return changed;
  }

  /** Kernels are compiled first, and javac would check them against an earlier build's classes. */
  private static void deleteClasses(Path folder) throws IOException {
    if (Files.isDirectory(folder)) {
      try (DirectoryStream<Path> classes = Files.newDirectoryStream(folder, "*.class")) {
        for (Path file : classes) {
          Files.delete(file);
        }
      }
    }
  }
}

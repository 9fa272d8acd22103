package org.proximityforest.distances.generator;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Writes every kernel's source. Its arguments are the folders of those sources and of the classes.
 */
public final class Generator {
  private static final String PACKAGE = "org/proximityforest/distances/internal/kernels";

  private Generator() {}

  public static void main(String[] args) throws IOException {
    Path folder = Files.createDirectories(Path.of(args[0], PACKAGE));
    Map<Path, String> sources = new HashMap<>();
    for (Arithmetic arithmetic : Arithmetic.values()) {
      if (arithmetic == Arithmetic.DOUBLE_LANES || arithmetic == Arithmetic.FLOAT_LANES) {
        GridSource grid = new GridSource(arithmetic);
        sources.put(folder.resolve(grid.className() + ".java"), grid.text());
      }
      List<KernelSource> kernels = new ArrayList<>();
      for (Recurrence recurrence : Recurrence.values()) {
        for (Power power : Power.values()) {
          KernelSource kernel = new KernelSource(arithmetic, recurrence, power);
          if (kernel.exists()) {
            sources.put(folder.resolve(kernel.className() + ".java"), kernel.text());
            kernels.add(kernel);
          }
        }
      }
      IndexSource index = new IndexSource(arithmetic, kernels);
      sources.put(folder.resolve(index.className() + ".java"), index.text());
    }
    boolean changed = deleteFiles(Path.of(args[0]), file -> !sources.containsKey(file));
    for (Map.Entry<Path, String> source : sources.entrySet()) {
      changed |= write(source.getKey(), source.getValue());
    }
    if (changed) {
      // Kernels are compiled first, and javac would check them against an earlier build's classes.
      deleteFiles(Path.of(args[1]), file -> file.toString().endsWith(".class"));
    }
  }

  /** Leaves an unchanged file alone, so that it is not compiled again. */
  private static boolean write(Path file, String text) throws IOException {
    boolean changed = !Files.exists(file) || !Files.readString(file).equals(text);
    if (changed) {
      Files.writeString(file, text);
    }
    return changed;
  }

  /** Returns whether there were any. */
  private static boolean deleteFiles(Path folder, Predicate<Path> outdated) throws IOException {
    if (!Files.isDirectory(folder)) {
      return false;
    }
    try (Stream<Path> tree = Files.walk(folder)) {
      List<Path> files = tree.filter(Files::isRegularFile).filter(outdated).toList();
      for (Path file : files) {
        Files.delete(file);
      }
      return !files.isEmpty();
    }
  }
}

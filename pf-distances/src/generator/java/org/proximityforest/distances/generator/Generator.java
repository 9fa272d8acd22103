package org.proximityforest.distances.generator;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Writes every kernel's source into the folder given as the only argument. */
public final class Generator {
  private Generator() {}

  public static void main(String[] args) throws IOException {
    Path folder =
        Files.createDirectories(Path.of(args[0], "org/proximityforest/distances/internal"));
    for (Arithmetic arithmetic : Arithmetic.values()) {
      if (arithmetic != Arithmetic.SCALAR) {
        GridSource grid = new GridSource(arithmetic);
        write(folder, grid.className(), grid.text());
      }
      List<KernelSource> kernels = new ArrayList<>();
      for (Recurrence recurrence : Recurrence.values()) {
        for (Power power : Power.values()) {
          KernelSource kernel = new KernelSource(arithmetic, recurrence, power);
          if (kernel.exists()) {
            write(folder, kernel.className(), kernel.text());
            kernels.add(kernel);
          }
        }
      }
      IndexSource index = new IndexSource(arithmetic, kernels);
      write(folder, index.className(), index.text());
    }
  }

  /** Leaves an unchanged file alone, so that it is not compiled again. */
  private static void write(Path folder, String className, String text) throws IOException {
    Path file = folder.resolve(className + ".java");
    if (!Files.exists(file) || !Files.readString(file).equals(text)) {
      Files.writeString(file, text);
    }
  }
}

package org.proximityforest.cli.options;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.File;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.proximityforest.cli.invocation.Subcommand;
import org.proximityforest.internal.io.AtomicFiles;

/**
 * Where a command's {@code -o} points. Creating it checks the path, so do that before any long
 * work. A file is replaced whole or not at all.
 */
public final class Output {
  /** The name of standard output, and of standard input. */
  public static final String STANDARD = "-";

  private static final String FLAG = "-o";

  /** Produces a command's result. */
  public interface Text {
    void writeTo(Writer out) throws IOException;
  }

  private final Subcommand command;
  private final @Nullable Path file;

  private Output(Subcommand command, @Nullable Path file) {
    this.command = command;
    this.file = file;
  }

  /** Returns standard output for {@code -}, or else a file that is none of the inputs. */
  public static Output of(Subcommand command, String name, String... inputs) throws IOException {
    return of(command, FLAG, name, List.of(inputs));
  }

  /** Does the same for another option than {@code -o}. */
  static Output of(Subcommand command, String flag, String name, List<String> inputs)
      throws IOException {
    return new Output(
        command, name.equals(STANDARD) ? null : checkedFile(command, flag, name, inputs));
  }

  /** Returns a file that can be written and is none of the inputs, under any name or link. */
  public static Path checkedFile(Subcommand command, String name, String... inputs)
      throws IOException {
    return checkedFile(command, FLAG, name, List.of(inputs));
  }

  private static Path checkedFile(Subcommand command, String flag, String name, List<String> inputs)
      throws IOException {
    if (name.equals(STANDARD)
        || name.isEmpty()
        || name.endsWith("/")
        || name.endsWith(File.separator)) {
      throw command.wrongCall(flag + " needs the name of a file, but is '" + name + "'");
    }
    Path file = Path.of(name);
    for (String input : inputs) {
      Path source = Path.of(input.equals(STANDARD) ? "/dev/stdin" : input);
      if (Files.isRegularFile(file) && Files.exists(source) && isPartOf(source, file)) {
        throw command.wrongCall(
            flag
                + " "
                + name
                + " would overwrite an input ("
                + DataOptions.displayName(input)
                + "); choose another name");
      }
    }
    AtomicFiles.checkWritable(file);
    return file;
  }

  /** The files in a folder of data count as input, unless they are an earlier model or page. */
  private static boolean isPartOf(Path input, Path file) throws IOException {
    return Files.isDirectory(input)
        ? file.toRealPath().startsWith(input.toRealPath())
            && !file.toRealPath().toString().matches("(?is).*\\.(pf|html?)")
        : Files.isSameFile(file, input);
  }

  public void writeText(Text text) throws IOException {
    if (file == null) {
      text.writeTo(command.out());
      return;
    }
    AtomicFiles.write(
        file,
        bytes -> {
          Writer out = new BufferedWriter(new OutputStreamWriter(bytes, UTF_8));
          try {
            text.writeTo(out);
          } catch (UncheckedIOException e) {
            // The CSV writer wraps a failed write, whose message should name the file.
            throw e.getCause();
          }
          out.flush();
        });
  }
}

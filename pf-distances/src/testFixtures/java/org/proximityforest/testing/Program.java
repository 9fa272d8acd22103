package org.proximityforest.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A separate process, for integration tests. The user's own Java options do not reach it. */
public final class Program {
  /** The Java that runs the tests. */
  public static final Path JAVA = Path.of(System.getProperty("java.home"), "bin", "java");

  private final ProcessBuilder builder;

  private Program(ProcessBuilder builder) {
    this.builder = builder;
  }

  /** Prepares a command, whose words may be paths or numbers, to run in a folder. */
  public static Program in(Path folder, Object... words) {
    ProcessBuilder builder =
        new ProcessBuilder(Arrays.stream(words).map(Object::toString).toList())
            .directory(folder.toFile());
    builder
        .environment()
        .keySet()
        .removeAll(List.of("JAVA_OPTS", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "PF_VECTOR"));
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    return new Program(builder);
  }

  /** Adds words to the command. */
  public Program and(Object... words) {
    builder.command(
        Stream.concat(builder.command().stream(), Arrays.stream(words).map(Object::toString))
            .toList());
    return this;
  }

  /** Sets an environment variable. */
  public Program with(String variable, Object value) {
    builder.environment().put(variable, value.toString());
    return this;
  }

  /** Starts the process with pipes to its three streams. The caller must end it. */
  public Process start() throws IOException {
    return builder.start();
  }

  /** Starts the process with all its output going to a file. The caller must end it. */
  public Process startLogging(Path log) throws IOException {
    return builder.redirectErrorStream(true).redirectOutput(log.toFile()).start();
  }

  /** Runs the process to its end, with nothing on standard input. */
  public Outcome run() throws IOException, InterruptedException {
    Path out = Files.createTempFile("pf-test", ".out");
    Path err = Files.createTempFile("pf-test", ".err");
    Process process = builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
    try {
      process.getOutputStream().close();
      assertThat(process.waitFor(10, TimeUnit.MINUTES)).as("%s ends", builder.command()).isTrue();
      return new Outcome(process.exitValue(), Files.readString(out), Files.readString(err));
    } finally {
      process.destroyForcibly();
      Files.delete(out);
      Files.delete(err);
    }
  }

  /** The exit status, standard output and standard error of a process. */
  public record Outcome(int status, String out, String err) {
    /** Asserts an exit status of 0. */
    public Outcome succeeded() {
      assertThat(status).as(out + err).isZero();
      return this;
    }
  }
}

package org.proximityforest.cli.engine;

import com.google.common.base.Throwables;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.jspecify.annotations.Nullable;
import org.proximityforest.cli.invocation.CustomDistances;
import org.proximityforest.cli.invocation.Failures;
import org.proximityforest.model.ModelFileException;
import picocli.CommandLine.ParameterException;

/**
 * Answers the requests of one Python process on standard input, and ends when that does. This
 * thread only reads, so that it hears at once of a cancellation or of the end.
 */
public final class Engine {
  private final WireOutput out;
  private final Operations operations;
  private final ExecutorService worker = Executors.newSingleThreadExecutor();

  // Guarded by this.
  private @Nullable Thread working;
  private boolean cancelled;

  private Engine(WireOutput out) {
    this.out = out;
    operations = new Operations(out);
  }

  /**
   * Serves until Python has gone.
   *
   * @param pythonId the id of its process
   * @param answers the pipe for the answers, or null for standard output, to which Java itself may
   *     write
   */
  public static void serve(long pythonId, @Nullable String answers) throws IOException {
    WireOutput out =
        new WireOutput(
            answers == null
                ? new FileOutputStream(FileDescriptor.out)
                : new FileOutputStream(answers));
    System.setOut(System.err);
    // A process that Python has forked may hold the pipe open after Python has gone.
    ProcessHandle.of(pythonId)
        .ifPresent(
            python -> {
              var unused = python.onExit().thenRun(() -> Runtime.getRuntime().halt(0));
            });
    try {
      String classPath = System.getenv(CustomDistances.VARIABLE);
      if (classPath != null) {
        CustomDistances.install(classPath);
      }
      Engine engine = new Engine(out);
      WireInput in = new WireInput(System.in);
      boolean open = true;
      while (open) {
        open = engine.take(in);
      }
    } catch (IOException | RuntimeException | Error failure) {
      // The rest of the request is still in the pipe, so this is the last answer.
      out.send("fatal", describe(failure));
    } finally {
      Runtime.getRuntime().halt(0);
    }
  }

  /** In a method of its own, so that nothing holds a request's series while the next is awaited. */
  private boolean take(WireInput in) throws IOException {
    Request request = in.next();
    if (request == null) {
      return false;
    }
    boolean cancels = request.text("call").equals("cancel");
    setCancelled(cancels);
    if (!cancels) {
      worker.execute(() -> answer(request));
    }
    return true;
  }

  private synchronized void setCancelled(boolean now) {
    cancelled = now;
    if (now && working != null) {
      working.interrupt();
    }
  }

  private synchronized void setWorking(@Nullable Thread thread) {
    working = thread;
    if (thread != null && cancelled) {
      thread.interrupt();
    }
  }

  private void answer(Request request) {
    String kind = "result";
    Object content;
    setWorking(Thread.currentThread());
    try {
      content = operations.run(request);
    } catch (IOException | RuntimeException | Error failure) {
      kind = "error";
      content = describe(failure);
    }
    setWorking(null);
    out.send(kind, content);
  }

  /** Returns the kind of failure, by which Python picks an exception, and its message. */
  private static List<String> describe(Throwable failure) {
    if (failure instanceof OutOfMemoryError) {
      return List.of("memory", Long.toString(Runtime.getRuntime().maxMemory() >> 20));
    }
    if (failure instanceof IllegalArgumentException
        || failure instanceof UnsupportedOperationException
        || failure instanceof ModelFileException
        || failure instanceof ParameterException) {
      return List.of("value", String.valueOf(failure.getMessage()));
    }
    if (failure instanceof IOException || failure instanceof UncheckedIOException) {
      return List.of(
          failure instanceof NoSuchFileException ? "absent" : "file", Failures.describe(failure));
    }
    return List.of("fault", Throwables.getStackTraceAsString(failure));
  }
}

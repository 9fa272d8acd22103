package org.proximityforest.cli.options;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.proximityforest.cli.invocation.Subcommand;

/** Where a command's {@code --html} points, if it is given. */
public final class PageOutput {
  public static final String FLAG = "--html";

  private final @Nullable Output output;
  private final boolean takesStandardOutput;

  /** Checks the page's name, which may be absent, against the inputs and {@code --json}. */
  public PageOutput(Subcommand command, @Nullable String name, boolean json, String... inputs)
      throws IOException {
    String flag = flagAsTyped(command);
    takesStandardOutput = Output.STANDARD.equals(name);
    if (takesStandardOutput && json) {
      throw command.wrongCall(
          "--json and "
              + flag
              + " - would both write to standard output; give "
              + flag
              + " a file");
    }
    output = name == null ? null : Output.of(command, flag, name, List.of(inputs));
  }

  /** {@code explain} also takes the page as {@code -o}. */
  private static String flagAsTyped(Subcommand command) {
    List<String> arguments = command.spec().commandLine().getParseResult().expandedArgs();
    return arguments.stream().anyMatch(argument -> argument.startsWith(FLAG)) ? FLAG : "-o";
  }

  public boolean isWanted() {
    return output != null;
  }

  /** Returns whether the page is printed, so that nothing else may be. */
  public boolean takesStandardOutput() {
    return takesStandardOutput;
  }

  /** Makes and writes the page, if it is wanted. */
  public void write(Output.Text page) throws IOException {
    if (output != null) {
      output.writeText(page);
    }
  }
}

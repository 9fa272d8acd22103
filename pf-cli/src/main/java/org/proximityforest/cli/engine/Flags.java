package org.proximityforest.cli.engine;

import org.proximityforest.cli.options.DataOptions;
import org.proximityforest.cli.options.MeasureOptions;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/**
 * Parses keyword arguments that Python sends as the command's flags, so that the two never differ
 * in names or defaults.
 */
final class Flags {
  private Flags() {}

  @Command
  static final class Reading {
    @Mixin DataOptions options;
  }

  @Command
  static final class Measuring {
    @Mixin MeasureOptions options;
  }

  static <T> T parse(T holder, Request request) {
    new CommandLine(holder)
        .setExpandAtFiles(false)
        .parseArgs(request.list("flags", String.class).toArray(String[]::new));
    return holder;
  }
}

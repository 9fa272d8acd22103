package org.proximityforest.cli.terminal;

import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;
import org.jspecify.annotations.Nullable;

/** Whether one of the two output streams leads to a terminal, and how to encode text for it. */
public enum StandardStream {
  OUT("stdout", 1),
  ERR("stderr", 2);

  private static final boolean ON_WINDOWS = File.separatorChar == '\\';

  private final String property;
  private final int descriptor;

  StandardStream(String name, int descriptor) {
    property = name + ".encoding";
    this.descriptor = descriptor;
  }

  /** Returns UTF-8, but for a Windows console, which would show that garbled. */
  public Charset charset() {
    String console = ON_WINDOWS ? consoleEncoding(System.getProperties()) : null;
    return console != null && Charset.isSupported(console)
        ? Charset.forName(console)
        : StandardCharsets.UTF_8;
  }

  boolean isTerminal() {
    if (ON_WINDOWS) {
      return consoleEncoding(System.getProperties()) != null;
    }
    try {
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd/" + descriptor)).toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException notLinux) {
      return hasConsole();
    }
  }

  /** Java 17 names an encoding only for a console. Later ones name the system's for all else. */
  @Nullable String consoleEncoding(Properties system) {
    String named = system.getProperty("sun." + property);
    if (named != null) {
      return named;
    }
    named = system.getProperty(property);
    return named == null || named.equals(system.getProperty("native.encoding")) ? null : named;
  }

  @SuppressWarnings("SystemConsoleNull") // Only JDK 22 to 24 have a console without a terminal.
  private static boolean hasConsole() {
    return System.console() != null;
  }
}

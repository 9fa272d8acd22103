package org.proximityforest.cli;

import java.nio.file.Path;
import org.proximityforest.testing.Program;
import org.proximityforest.testing.SharedData;

/** What the build packages, for integration tests. */
final class Packaged {
  static final Path TARGET = SharedData.projectRoot().resolve("pf-cli/target");
  static final Path JAR = TARGET.resolve("pf.jar");

  private Packaged() {}

  /** Prepares {@code java OPTIONS -jar pf.jar}. */
  static Program jar(Path folder, String... javaOptions) {
    return Program.in(folder, Program.JAVA).and((Object[]) javaOptions).and("-jar", JAR);
  }
}

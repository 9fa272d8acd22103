package org.proximityforest.testing;

import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assumptions.abort;

import java.nio.file.Files;
import java.nio.file.Path;

/** Outside data, which is kept in a folder named {@code shared} beside the project. */
public final class SharedData {
  private SharedData() {}

  /** Returns the project's top folder. */
  public static Path projectRoot() {
    return Path.of(System.getProperty("project.root", "..")).toAbsolutePath().normalize();
  }

  /**
   * Returns a file of the outside data. Without it the test is skipped or, with {@code
   * PF_REQUIRE_SHARED} set, fails.
   */
  public static Path path(String relative) {
    Path path = projectRoot().resolveSibling("shared").resolve(relative);
    if (!Files.exists(path)) {
      assertNull(System.getenv("PF_REQUIRE_SHARED"), "PF_REQUIRE_SHARED asks for " + path);
      abort("Skipped for want of " + path);
    }
    return path;
  }
}

package org.proximityforest.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.proximityforest.distances.CustomDistance;
import org.proximityforest.testing.Program;
import org.proximityforest.testing.SharedData;

/** Runs the examples of the library guide as one program. */
class LibraryGuideTest {
  @TempDir Path folder;

  @Test
  void theExamplesRunAndPrintWhatTheirCommentsSay() throws Exception {
    String guide = Files.readString(SharedData.projectRoot().resolve("docs/library.md"));
    List<String> blocks = new ArrayList<>(matches("(?s)```java\n(.*?)```", guide));
    String imports = blocks.remove(0);
    String distance =
        blocks.stream().filter(b -> b.contains("public class")).findAny().orElseThrow();
    blocks.remove(distance);
    String program =
        "%sclass Guide { public static void main(String[] args) throws Exception {%n%s}}"
            .formatted(imports, String.join("", blocks));
    Path services = Files.createDirectories(folder.resolve("META-INF/services"));
    Files.writeString(services.resolve(CustomDistance.class.getName()), "QuantileGap");
    String classPath = folder + File.pathSeparator + System.getProperty("java.class.path");
    String[] arguments = {
      "-proc:none",
      "-cp",
      classPath,
      Files.writeString(folder.resolve("Guide.java"), program).toString(),
      Files.writeString(folder.resolve("QuantileGap.java"), distance).toString()
    };
    assertThat(ToolProvider.findFirst("javac").orElseThrow().run(System.out, System.err, arguments))
        .isZero();

    String out =
        Program.in(folder, Program.JAVA, "-cp", classPath, "Guide").run().succeeded().out();
    List<String> promised = matches("println\\(.*; // (.*)", program);
    assertThat(promised).isNotEmpty();
    assertThat(out.lines()).containsSubsequence(promised);
  }

  private static List<String> matches(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results().map(match -> match.group(1)).toList();
  }
}

package org.proximityforest.docs;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.proximityforest.testing.SharedData;

/** The launcher's options name methods as text, and Java ignores a name that fits none. */
class JvmOptionsTest {

  private static final List<String> METHODS =
      new ClassFileImporter()
              .withImportOption(new ImportOption.DoNotIncludeTests())
              .importPackages("org.proximityforest")
              .stream()
              .flatMap(type -> type.getMethods().stream())
              .map(method -> method.getOwner().getName().replace('.', '/') + "." + method.getName())
              .toList();

  static List<String> names() throws IOException {
    return Files.readAllLines(SharedData.projectRoot().resolve("pf-cli/src/dist/conf/jvm.options"))
        .stream()
        .filter(line -> line.startsWith("-XX:CompileCommand=") && line.contains(","))
        .map(line -> line.split(",", -1)[1])
        .toList();
  }

  @ParameterizedTest
  @MethodSource("names")
  void eachNameFitsAMethod(String name) {
    Pattern pattern = Pattern.compile(Pattern.quote(name).replace("*", "\\E[^.]*\\Q"));

    assertThat(METHODS.stream().anyMatch(pattern.asMatchPredicate())).as(name).isTrue();
  }
}

package org.proximityforest.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.proximityforest.testing.SharedData;

/** Follows every link of the manual that stays in the project, to its file and its heading. */
class LinksTest {
  private static final Path ROOT = SharedData.projectRoot();
  private static final Pattern LINK = Pattern.compile("\\]\\((?!https?:)([^)#]*)(?:#([^)]*))?\\)");
  private static final Pattern HEADING = Pattern.compile("(?m)^#+ (.*)");

  @Test
  void everyLinkLeadsSomewhere() throws IOException {
    List<String> broken = new ArrayList<>(brokenLinks(ROOT.resolve("README.md")));
    for (String folder : List.of("docs", "docs/internals")) {
      try (Stream<Path> files = Files.list(ROOT.resolve(folder))) {
        for (Path page : files.filter(file -> file.toString().endsWith(".md")).toList()) {
          broken.addAll(brokenLinks(page));
        }
      }
    }
    assertThat(broken).isEmpty();
  }

  @Test
  void aMissingFileOrHeadingIsFound(@TempDir Path folder) throws IOException {
    Path page =
        Files.writeString(
            folder.resolve("a.md"),
            "# Train, `test`\n[1](#train-test) [2](a.md#code) ![3](b.svg) [4](a.md)\n```\n# code [5](c.md)\n```\n");

    assertThat(brokenLinks(page)).containsExactly("a.md: ](a.md#code)", "a.md: ](b.svg)");
  }

  private static List<String> brokenLinks(Path page) throws IOException {
    List<String> broken = new ArrayList<>();
    for (Matcher link = LINK.matcher(prose(page)); link.find(); ) {
      Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
      if (!Files.exists(target)
          || (link.group(2) != null && !anchors(target).contains(link.group(2)))) {
        broken.add(page.getFileName() + ": " + link.group());
      }
    }
    return broken;
  }

  /** Spells headings as GitHub does. */
  private static List<String> anchors(Path page) throws IOException {
    return HEADING
        .matcher(prose(page))
        .results()
        .map(
            heading ->
                heading
                    .group(1)
                    .toLowerCase(Locale.ROOT)
                    .replaceAll("[^\\p{L}\\p{N} _-]", "")
                    .replace(' ', '-'))
        .toList();
  }

  private static String prose(Path page) throws IOException {
    return Files.readString(page).replaceAll("(?s)```.*?```", "");
  }
}

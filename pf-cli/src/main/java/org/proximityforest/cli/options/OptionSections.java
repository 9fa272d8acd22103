package org.proximityforest.cli.options;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Help;
import picocli.CommandLine.IHelpSectionRenderer;
import picocli.CommandLine.Model.OptionSpec;

/**
 * Lists a command's options in sections, by their order, so that the common ways to read data come
 * first.
 */
public final class OptionSections implements IHelpSectionRenderer {
  static final int COMMON = 100;
  static final int COLUMNS = 200;
  static final int SERIES = 300;
  static final int TEXT = 400;

  @Override
  public String render(Help help) {
    Map<String, List<OptionSpec>> sections = new LinkedHashMap<>();
    sections.put("", new ArrayList<>());
    List<OptionSpec> options = new ArrayList<>(help.commandSpec().options());
    options.sort(Comparator.comparingInt(OptionSpec::order));
    options.forEach(
        option ->
            sections
                .computeIfAbsent(heading(option.order()), heading -> new ArrayList<>())
                .add(option));
    StringBuilder text = new StringBuilder();
    sections.forEach(
        (heading, listed) ->
            text.append(heading.isEmpty() ? "" : "%n%s:%n".formatted(heading))
                .append(help.optionListExcludingGroups(listed)));
    return text.toString();
  }

  private static String heading(int order) {
    return switch (order / COMMON * COMMON) {
      case COMMON -> "Reading data (most files need none of these)";
      case COLUMNS -> "Columns and arrays (each as first, last, a name, or a number from 1)";
      case SERIES -> "Where series start and end";
      case TEXT -> "How text is written";
      default -> "";
    };
  }
}

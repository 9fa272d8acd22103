package org.proximityforest.cli.options;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.proximityforest.cli.invocation.Subcommand;
import picocli.CommandLine.Help;
import picocli.CommandLine.IHelpSectionRenderer;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * Keeps a command's help to what most people need. The options that many commands share are listed
 * once, as topics of {@code pf help}.
 */
public final class OptionSections implements IHelpSectionRenderer {
  /** The order of the settings that few people change. */
  static final int RARE_SETTING = 50;

  static final int COMMON = Subcommand.FIRST_READING_OPTION;
  static final int COLUMNS = 2 * COMMON;
  static final int SERIES = 3 * COMMON;
  static final int TEXT = 4 * COMMON;

  private static final Set<String> EVERYDAY_READING =
      Set.of("--window-size", "--label-column", "--no-labels");

  /** The commands that have no model to tell them whether labels are numbers. */
  private static final Set<String> TAKE_TASK = Set.of("train", "evaluate", "inspect");

  @Override
  public String render(Help help) {
    List<OptionSpec> all = help.commandSpec().options();
    StringBuilder text =
        new StringBuilder(
            help.optionListExcludingGroups(
                all.stream()
                    .filter(
                        option ->
                            (option.order() < COMMON && option.order() != RARE_SETTING)
                                || EVERYDAY_READING.contains(option.longestName())
                                || (option.longestName().equals("--regression")
                                    && TAKE_TASK.contains(help.commandSpec().name())))
                    .toList()));
    if (all.stream().anyMatch(option -> option.order() >= COMMON)) {
      text.append(
          "%n'pf help reading' has more options, for groups, folders and unusual files.%n"
              .formatted());
    }
    if (all.stream().anyMatch(option -> option.order() == RARE_SETTING)) {
      text.append(
          "'pf help settings' has more settings, such as --measures and --class-weights.%n"
              .formatted());
    }
    return text.toString();
  }

  /** Returns the help on "reading" or "settings", given that of a command with both. */
  public static String topic(String name, Help help) {
    if (name.equals("settings")) {
      return "The settings of a classifier, for every command that trains one:%n%n".formatted()
          + help.optionListExcludingGroups(
              CommandSpec.forAnnotatedObject(new SettingOptions()).options());
    }
    Map<String, List<OptionSpec>> sections =
        help.commandSpec().options().stream()
            .filter(option -> option.order() >= COMMON)
            .sorted(Comparator.comparingInt(OptionSpec::order))
            .collect(
                Collectors.groupingBy(
                    option -> heading(option.order()), LinkedHashMap::new, Collectors.toList()));
    StringBuilder text =
        new StringBuilder(
            "Every command that reads data takes these options. Most files need none, and a%nmodel remembers them. 'pf inspect FILE' shows how a file is understood.%n"
                .formatted());
    sections.forEach(
        (heading, listed) ->
            text.append("%n%s:%n".formatted(heading))
                .append(help.optionListExcludingGroups(listed)));
    return text.toString();
  }

  private static String heading(int order) {
    return switch (order / COMMON * COMMON) {
      case COMMON -> "Windows, folders, labels and groups";
      case COLUMNS -> "Columns and arrays (each as first, last, a name, or a number from 1)";
      case SERIES -> "Where series start and end";
      default -> "How text is written";
    };
  }
}

package org.proximityforest.cli;

import java.util.Iterator;
import java.util.Map;
import java.util.Set;
import org.proximityforest.Classifiers;
import org.proximityforest.forest.ForestTrainer;
import org.proximityforest.model.Trainer;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** {@code --classifier} and its settings, for the commands that train one model. */
final class ClassifierOptions {
  static final String DEFAULT = "pf+";

  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Option(
      names = "--classifier",
      paramLabel = "NAME",
      completionCandidates = Names.class,
      description = "One of ${COMPLETION-CANDIDATES} (default: pf+).")
  private String classifier = DEFAULT;

  @Mixin private Settings settings;

  Settings settings() {
    return settings;
  }

  /**
   * Returns the trainer that the options describe.
   *
   * @param usedElsewhere settings that the command has a use for even if the classifier has none
   */
  Trainer<?> trainer(String... usedElsewhere) {
    try {
      return trainer(classifier, settings.given(), usedElsewhere);
    } catch (IllegalArgumentException e) {
      throw new ParameterException(command.commandLine(), String.valueOf(e.getMessage()));
    }
  }

  /** Returns whether the call names a classifier or any setting. */
  boolean isGiven() {
    return namesClassifier() || !settings.given().isEmpty();
  }

  private boolean namesClassifier() {
    return command.commandLine().getParseResult().hasMatchedOption("--classifier");
  }

  /** Returns the forest that a specification describes where the options do not override it. */
  ForestTrainer forestTrainer(String otherwise) {
    String chosen = namesClassifier() ? classifier : otherwise;
    String name = chosen.split(":", -1)[0];
    String specification =
        name + otherwise.replaceFirst("^[^:]*", "") + chosen.substring(name.length());
    try {
      if (!Classifiers.settings(name).contains("trees")) {
        throw new IllegalArgumentException("this call needs a forest, and " + name + " is none");
      }
      return (ForestTrainer) trainer(specification, settings.given());
    } catch (IllegalArgumentException e) {
      throw new ParameterException(command.commandLine(), String.valueOf(e.getMessage()));
    }
  }

  private static Trainer<?> trainer(
      String classifier, Map<String, String> settings, String... usedElsewhere) {
    String name = classifier.split(":", -1)[0];
    Set<String> accepted = Classifiers.settings(name);
    StringBuilder specification = new StringBuilder(classifier);
    for (Map.Entry<String, String> setting : settings.entrySet()) {
      if (accepted.contains(setting.getKey())) {
        specification.append(':').append(setting.getKey()).append('=').append(setting.getValue());
      } else if (!Set.of(usedElsewhere).contains(setting.getKey())) {
        throw new IllegalArgumentException("--" + setting.getKey() + " does not apply to " + name);
      }
    }
    return Classifiers.trainer(specification.toString());
  }

  static final class Names implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Classifiers.names().iterator();
    }
  }
}

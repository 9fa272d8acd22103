package org.proximityforest.cli.options;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.proximityforest.Classifiers;
import org.proximityforest.forest.ForestTrainer;
import org.proximityforest.forest.internal.pool.ForestPreset;
import org.proximityforest.internal.settings.Specification;
import org.proximityforest.model.Trainer;
import org.proximityforest.regression.RegressionTrainer;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** {@code --classifier} and its settings, for the commands that train one model. */
public final class ClassifierOptions {
  public static final Specification DEFAULT = Specification.of("pf+");

  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Option(
      names = "--classifier",
      paramLabel = "NAME",
      completionCandidates = Names.class,
      description = "One of ${COMPLETION-CANDIDATES} (default: pf+; pf-hybrid2 for regression).")
  private String classifier = DEFAULT.name();

  @Mixin private SettingOptions settings;

  public SettingOptions settings() {
    return settings;
  }

  /**
   * Returns the trainer that the options describe.
   *
   * @param usedElsewhere settings that the command has a use for even if the classifier has none
   */
  public Trainer<?> trainer(String... usedElsewhere) {
    try {
      return trainer(Specification.parse(classifier), settings.given(), usedElsewhere);
    } catch (IllegalArgumentException e) {
      throw new ParameterException(command.commandLine(), String.valueOf(e.getMessage()));
    }
  }

  /**
   * Returns the regression forest that the options describe, which is the hybrid unless they name
   * another.
   */
  public RegressionTrainer regressor() {
    try {
      Specification all =
          namesClassifier()
              ? Specification.parse(classifier)
              : Specification.of(ForestPreset.HYBRID_2.id());
      for (Map.Entry<String, String> option : settings.given().entrySet()) {
        all = all.with(option.getKey(), option.getValue());
      }
      return RegressionTrainer.of(all.text());
    } catch (IllegalArgumentException e) {
      throw new ParameterException(command.commandLine(), String.valueOf(e.getMessage()));
    }
  }

  /** Returns whether the call names a classifier or any setting. */
  public boolean isGiven() {
    return namesClassifier() || !settings.given().isEmpty();
  }

  private boolean namesClassifier() {
    return command.commandLine().getParseResult().hasMatchedOption("--classifier");
  }

  /**
   * Returns the forest that the options describe, with another's settings where they are silent.
   */
  public ForestTrainer forestTrainer(ForestTrainer otherwise) {
    return forestTrainer(Specification.parse(otherwise.specification()));
  }

  /** Returns the forest that the options describe, with these settings where they are silent. */
  public ForestTrainer forestTrainer(Specification otherwise) {
    try {
      Specification named = namesClassifier() ? Specification.parse(classifier) : otherwise;
      if (!(Classifiers.trainer(named.name()) instanceof ForestTrainer)) {
        throw new IllegalArgumentException(
            "this call needs a forest, and " + named.name() + " is none");
      }
      Map<String, String> merged = new LinkedHashMap<>(otherwise.settings());
      merged.putAll(named.settings());
      return (ForestTrainer) trainer(new Specification(named.name(), merged), settings.given());
    } catch (IllegalArgumentException e) {
      throw new ParameterException(command.commandLine(), String.valueOf(e.getMessage()));
    }
  }

  private static Trainer<?> trainer(
      Specification named, Map<String, String> options, String... usedElsewhere) {
    Set<String> accepted = Classifiers.settings(named.name());
    Specification all = named;
    for (Map.Entry<String, String> option : options.entrySet()) {
      if (accepted.contains(option.getKey())) {
        all = all.with(option.getKey(), option.getValue());
      } else if (!Set.of(usedElsewhere).contains(option.getKey())) {
        throw new IllegalArgumentException(
            "--" + option.getKey() + " does not apply to " + named.name());
      }
    }
    return Classifiers.trainer(all.text());
  }

  static final class Names implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Classifiers.names().stream().filter(ForestPreset::isOffered).iterator();
    }
  }
}

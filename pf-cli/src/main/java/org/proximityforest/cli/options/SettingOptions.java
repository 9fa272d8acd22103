package org.proximityforest.cli.options;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/**
 * The options that decide a model. Each {@code --key value} reaches the library as {@code
 * :key=value} in a specification, so a new setting needs only its option here.
 */
public final class SettingOptions {
  @Spec private CommandSpec self;

  @Option(names = "--trees", paramLabel = "N", description = "Trees in the forest (default: 100).")
  @Nullable Integer trees;

  @Option(
      names = "--candidates",
      order = OptionSections.RARE_SETTING,
      paramLabel = "N",
      description = "Splits tried at each node (default: 5; 3 for pf-hybrid2).")
  @Nullable Integer candidates;

  @Option(
      names = "--measures",
      order = OptionSections.RARE_SETTING,
      paramLabel = "LIST",
      description =
          "The pool of measures, such as dtw,msm,lcss, or +adtw to add to the classifier's own.")
  @Nullable String measures;

  @Option(
      names = "--gammas",
      paramLabel = "SET",
      description =
          "Exponents of the cost |a - b|^gamma: the paper's set a, b or c, or a list such as"
              + " 1/2,1,2 (default: the classifier's).")
  @Nullable String gammas;

  @Option(
      names = "--sample-fraction",
      order = OptionSections.RARE_SETTING,
      paramLabel = "F",
      description =
          "Grow each tree on this share of each class (default: 1). Below 1 it is faster, and"
              + " gives an out-of-bag accuracy.")
  @Nullable String sampleFraction;

  @Option(
      names = "--class-weights",
      order = OptionSections.RARE_SETTING,
      paramLabel = "HOW",
      description =
          "Multiply the votes for each class: balanced, or a list such as rare=5,common=1 (default: none).")
  @Nullable String classWeights;

  @Option(
      names = "--grid",
      order = OptionSections.RARE_SETTING,
      paramLabel = "N",
      description = "Windows or penalties that nn-dtw and nn-adtw try per gamma (default: 100).")
  @Nullable Integer grid;

  @Option(
      names = "--seed",
      paramLabel = "S",
      description = "Seed of the random draws (default: 0).")
  public @Nullable Long seed;

  @Option(
      names = "--normalize",
      paramLabel = "HOW",
      description =
          "z gives each series mean 0 and deviation 1; center, mean 0 alone; recording, mean 0 and deviation 1 over its whole file or group (default: none).")
  @Nullable String normalize;

  @Option(
      names = "--lengths",
      order = OptionSections.RARE_SETTING,
      paramLabel = "HOW",
      description = "keep, resample or pad series of unequal length (default: keep).")
  @Nullable String lengths;

  @Option(
      names = "--missing",
      order = OptionSections.RARE_SETTING,
      paramLabel = "HOW",
      description = "interpolate or refuse missing values (default: interpolate).")
  @Nullable String missing;

  @Option(
      names = "--spectrogram",
      order = OptionSections.RARE_SETTING,
      paramLabel = "FRAME",
      description =
          "For sound and vibration: compare bands of frequency over time, from frames of this many steps, such as 256.")
  @Nullable Integer spectrogram;

  @Option(
      names = "--view-sample",
      order = OptionSections.RARE_SETTING,
      paramLabel = "N",
      description = "The most series that a hybrid's views learn from, or all (default: 4096).")
  @Nullable String viewSample;

  @Option(
      names = "--shard-size",
      order = OptionSections.RARE_SETTING,
      paramLabel = "N",
      description =
          "For more than fits in memory: grow each tree on a random shard of about N series.")
  @Nullable Integer shardSize;

  /** Returns the settings that the user gave, by their keys in a specification. */
  public Map<String, String> given() {
    Map<String, String> given = new LinkedHashMap<>();
    for (OptionSpec option : self.options()) {
      Object value = option.getValue();
      if (value == null) {
        continue;
      }
      if (value.toString().contains(":")) {
        throw new ParameterException(
            option.command().commandLine(), option.longestName() + " cannot be '" + value + "'");
      }
      given.put(option.longestName().substring("--".length()), value.toString());
    }
    return given;
  }
}

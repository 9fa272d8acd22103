package org.proximityforest.cli.commands;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.proximityforest.cli.answers.Answering;
import org.proximityforest.cli.invocation.Subcommand;
import org.proximityforest.cli.jobs.Jobs;
import org.proximityforest.cli.jobs.Timed;
import org.proximityforest.cli.options.AnswerOptions;
import org.proximityforest.cli.options.EvaluationOptions;
import org.proximityforest.cli.options.PageOutput;
import org.proximityforest.cli.pages.PredictionLog;
import org.proximityforest.cli.results.Answered;
import org.proximityforest.cli.results.EvaluationReport;
import org.proximityforest.cli.results.GroupScores;
import org.proximityforest.data.Dataset;
import org.proximityforest.evaluation.ChannelImportance;
import org.proximityforest.evaluation.Evaluation;
import org.proximityforest.forest.internal.pool.ForestPreset;
import org.proximityforest.internal.prediction.FamiliarityCheck;
import org.proximityforest.internal.prediction.SeriesCheck;
import org.proximityforest.internal.settings.Specification;
import org.proximityforest.model.Answers;
import org.proximityforest.model.Classifier;
import org.proximityforest.model.Prediction;
import org.proximityforest.model.Timelines;
import org.proximityforest.model.Trainer;

/** All that {@code test} and {@code evaluate} measure, of one test set or of fold after fold. */
final class Assessment {
  private final EvaluationOptions options;
  private final Subcommand command;
  private final PageOutput page;
  private final int smooth;
  private final @Nullable Answered answered;
  private final List<String> doubts = new ArrayList<>();
  private final FamiliarityCheck familiarityCheck = new FamiliarityCheck(doubts::add);
  private final GroupScores groups;
  private final PredictionLog log;
  private final List<Evaluation> evaluations = new ArrayList<>();
  private final List<ChannelImportance> importance = new ArrayList<>();
  private String classifier = "";
  private double seconds;

  /** Takes all the series that are to be tested. */
  Assessment(
      Subcommand command,
      EvaluationOptions options,
      PageOutput page,
      Dataset all,
      GroupScores groups) {
    this.command = command;
    this.options = options;
    this.page = page;
    this.groups = groups;
    smooth = options.answers().smooth(command, all.windowing().isPresent());
    OptionalDouble threshold = options.answers().unknownBelow(command);
    answered = threshold.isPresent() ? new Answered(threshold.getAsDouble()) : null;

    log = new PredictionLog(all);
  }

  /** Refuses, before any training, what a trainer's models could not do. */
  void checkFor(Trainer<?> trainer) {
    String name = Specification.parse(trainer.specification()).name();
    AnswerOptions.requireFamiliarity(
        command, answered == null || ForestPreset.measuresFamiliarity(name), name);
  }

  /** Tests a model on all the series or, if it was trained on the rest of them, on a fold. */
  void add(Jobs jobs, Classifier model, @Nullable Dataset rest, Dataset test, String name) {
    AnswerOptions.requireFamiliarity(
        command, answered == null || model.hasFamiliarity(), model.name());
    classifier = model.name();
    Set<Answers.Kind> wanted = Answering.kinds(needsProbabilities(), answered != null);
    Answers answers =
        timed(jobs.run("Testing", name, on -> model.answer(test.series(), wanted, on)));
    familiarityCheck.add(answers);
    // A fold's series were checked as training data, and have other numbers in their file.
    if (rest == null) {
      new SeriesCheck(doubts::add).add(answers);
    }
    List<String> labels =
        needsProbabilities() ? smoothedLabels(answers, model, rest, test) : answers.labels();
    evaluations.add(Evaluation.ofLabels(model.classes(), test, labels));
    groups.add(test, labels);
    if (answered != null) {
      answered.add(model, test, labels, answers.familiarity());
      log.addFamiliarity(test, answers.familiarity());
    }
    // A fold whose classes are all new to its model can tell nothing of the channels.
    if (options.importance()
        && (rest == null || !Collections.disjoint(model.classes(), test.classes()))) {
      addImportance(
          jobs.run("Shuffling", name, on -> ChannelImportance.of(model, test, 0, on)).result());
    }
  }

  private boolean needsProbabilities() {
    return smooth > 1 || page.isWanted();
  }

  private List<String> smoothedLabels(
      Answers answers, Classifier model, @Nullable Dataset rest, Dataset test) {
    // Neighbours go by order alone: the gaps between windows would betray where the true label
    // changes.
    List<Prediction> predictions =
        Timelines.smooth(
            answers.predictions(),
            IntStream.range(0, test.size()).mapToObj(row -> test.origin(row).id()).toList(),
            smooth);
    if (page.isWanted() && rest == null) {
      log.addAll(model, predictions);
    } else if (page.isWanted() && rest != null) {
      log.addFold(model, rest, test, predictions);
    }
    return predictions.stream().map(Prediction::label).toList();
  }

  private <T> T timed(Timed<T> job) {
    seconds += job.seconds();
    return job.result();
  }

  private void addImportance(List<ChannelImportance> more) {
    if (importance.isEmpty()) {
      importance.addAll(more);
    } else {
      importance.replaceAll(sum -> sum.plus(more.get(sum.channel())));
    }
  }

  List<Evaluation> evaluations() {
    return evaluations;
  }

  EvaluationReport report() {
    return new EvaluationReport(classifier, Evaluation.pooled(evaluations))
        .smoothed(smooth)
        .answered(answered)
        .groups(groups)
        .importance(importance);
  }

  /** Prints a report that has all else in it, and writes any page. */
  void print(EvaluationReport report, String name) throws IOException {
    familiarityCheck.finish();
    doubts.forEach(doubt -> command.warn(name + ": " + doubt));
    report.testSeconds(seconds).print(command.terminal(), options.json(), page);
    page.write(out -> out.write(report.html(name, log)));
  }
}

package org.proximityforest.cli.commands;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.proximityforest.Classifiers;
import org.proximityforest.cli.answers.MapCsv;
import org.proximityforest.cli.invocation.Subcommand;
import org.proximityforest.cli.jobs.Jobs;
import org.proximityforest.cli.map.Assessed;
import org.proximityforest.cli.map.HeldOut;
import org.proximityforest.cli.map.HeldOutTargets;
import org.proximityforest.cli.map.Sample;
import org.proximityforest.cli.map.SeriesMap;
import org.proximityforest.cli.options.ClassifierOptions;
import org.proximityforest.cli.options.DataOptions;
import org.proximityforest.cli.options.Output;
import org.proximityforest.cli.options.OutputOption;
import org.proximityforest.cli.options.PageOutput;
import org.proximityforest.cli.options.Threads;
import org.proximityforest.cli.pages.MapPage;
import org.proximityforest.cli.text.Formats;
import org.proximityforest.cli.text.ReadingSummary;
import org.proximityforest.data.Dataset;
import org.proximityforest.data.ReadOptions;
import org.proximityforest.data.SeriesReader;
import org.proximityforest.data.Windowing;
import org.proximityforest.forest.ForestTrainer;
import org.proximityforest.forest.ProximityForest;
import org.proximityforest.internal.prediction.AnswerSource;
import org.proximityforest.internal.prediction.SeriesCheck;
import org.proximityforest.internal.settings.SettingMentions;
import org.proximityforest.internal.settings.Specification;
import org.proximityforest.model.Answers;
import org.proximityforest.model.Execution;
import org.proximityforest.model.TrainedModel;
import org.proximityforest.regression.RegressionForest;
import org.proximityforest.regression.RegressionTrainer;
import picocli.CommandLine.Command;
import picocli.CommandLine.IModelTransformer;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    modelTransformer = MapCommand.OwnDefault.class,
    header = "Lay series out on a map, on which similar ones lie together.",
    customSynopsis = {"pf map MODEL FILE [OPTIONS]", "       pf map FILE [OPTIONS]"},
    description =
        "Prints CSV with the header index,x,y,predicted; the index counts from 0. Without a MODEL,"
            + " forests are trained for the purpose, of pf-hybrid2 unless --classifier names"
            + " another. A labelled series is placed by forests that were trained without it.",
    footer = {
      "  pf map gunpoint.pf GunPoint_TEST.tsv --html map.html -o map.csv",
      "  pf map beats.csv --with-label --nearest 3",
      "  pf map new.csv --no-labels"
    })
public final class MapCommand extends Subcommand {
  /** A few series can be in two files by chance. From this share on, they would shape the map. */
  private static final double SHARE_OF_TRAINING_SERIES = 0.1;

  private static final int MOST_NEAREST = 1000;

  @Parameters(
      index = "0",
      paramLabel = "MODEL|FILE",
      description = "A forest written by 'pf train', or the series.")
  private String first;

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "FILE",
      description = "Series, or - for standard input.")
  private @Nullable String second;

  @Option(names = "--with-label", description = "Add a column with each series' own label.")
  private boolean label;

  @Option(names = "--ids", description = "Add a column with each series' id or file name.")
  private boolean ids;

  @Option(
      names = "--nearest",
      paramLabel = "K",
      description = "Add columns with the indices of the K most similar series.")
  private int nearest;

  @Option(
      names = "--sample",
      paramLabel = "N",
      description = "Of more series than this, map a random sample (default: 10000).")
  private int most = 10_000;

  @Option(
      names = PageOutput.FLAG,
      paramLabel = "PAGE",
      description = "Also write a page that draws the map.")
  private @Nullable String pageFile;

  @Mixin private OutputOption target;
  @Mixin private ClassifierOptions classifier;
  @Mixin private Threads threads;
  @Mixin private DataOptions data;

  /** What a reader of the page should know of how it was made. */
  private final List<String> notes = new ArrayList<>();

  @Override
  protected void run() throws IOException {
    requireAtLeast("--sample", 1, most);
    if (nearest < 0 || nearest > MOST_NEAREST) {
      throw wrongCall("--nearest must be from 0 to " + MOST_NEAREST + ", but is " + nearest);
    }
    String[] inputs = data.inputs(first, file());
    Output output = target.checked(this, inputs);
    PageOutput page = new PageOutput(this, pageFile, /* json= */ false, inputs);
    if (pageFile != null && target.isSameAs(pageFile)) {
      throw wrongCall(
          "the page and the CSV would both go to " + pageFile + "; name another file with -o");
    }
    SeriesMap map = second == null ? withoutModel() : withModel();
    output.writeText(out -> new MapCsv(label, ids, nearest).write(map, out));
    page.write(out -> out.write(new MapPage(map).html(name(), notes)));
  }

  private String file() {
    return second == null ? first : second;
  }

  private String name() {
    return DataOptions.displayName(file());
  }

  private long seed() {
    return Objects.requireNonNullElse(classifier.settings().seed, 0L);
  }

  private boolean has(String option) {
    return spec().commandLine().getParseResult().hasMatchedOption(option);
  }

  private Jobs jobs() {
    return new Jobs(this, threads);
  }

  private SeriesMap withModel() throws IOException {
    if (has("--classifier")
        || !Set.of("seed").containsAll(classifier.settings().given().keySet())) {
      throw wrongCall("a model has its settings already; leave out either them or the model");
    }
    TrainedModel forest = Classifiers.loadAny(Path.of(first));
    ProximityForest classes =
        forest instanceof RegressionForest ? null : asForest(forest, Path.of(first));
    Sample sample = checked(readFor(forest));
    SeriesCheck.requireChannels(
        forest.trainingShape(), forest.channelNames(), sample.series(), name());
    Answers answers =
        jobs()
            .run(
                "Predicting",
                name(),
                on ->
                    classes == null
                        ? forest.answer(sample.series(), Set.of(Answers.Kind.LEAVES), on)
                        : Assessed.ask(classes, sample, on))
            .result();
    new SeriesCheck(this::doubt).add(answers);
    int seen = AnswerSource.trainingSeries(answers);
    boolean many = seen >= SHARE_OF_TRAINING_SERIES * sample.size();
    if (many && sample.isLabelled()) {
      note(
          "the model was trained on some or all of these series, so it is fitted again to them in folds");
      return classes == null
          ? heldOut(((RegressionForest) forest).trainer(), sample)
          : heldOut(classes.trainer(), sample);
    }
    if (seen > 0) {
      doubt(
          ("the model was trained on about "
                  + Formats.count(seen)
                  + " of these series, which lie with their class even if its labels are random")
              + (many ? ". Give all series their labels, so that they can be held out" : ""));
    }
    notes.add("The series are placed and predicted by a saved model of " + forest.name() + ".");
    return layOut(
        sample,
        classes == null
            ? Assessed.of(
                answers,
                jobs()
                    .run(
                        "Predicting",
                        name(),
                        on -> ((RegressionForest) forest).predict(sample.series(), on))
                    .result())
            : Assessed.of(classes, answers));
  }

  /** Labelled recordings are cut as in training, so that training windows are known again. */
  private Sample readFor(TrainedModel forest) throws IOException {
    Windowing windows = data.windowing(forest).orElse(null);
    boolean rereadable = Files.isRegularFile(Path.of(file())) || Files.isDirectory(Path.of(file()));
    if (windows != null && !rereadable && !has("--no-labels")) {
      return Sample.of(data.read(file(), forest), most, seed());
    }
    try (SeriesReader reader = data.open(file(), forest)) {
      if (windows == null || !reader.hasLabels()) {
        return Sample.of(reader, windows, most, seed());
      }
    }
    return Sample.of(data.read(file(), forest), most, seed());
  }

  private SeriesMap withoutModel() throws IOException {
    if (Classifiers.isModel(Path.of(first))) {
      throw wrongCall(first + " is a model; give the series to map after it");
    }
    if (data.asksForRegression() && !has("--no-labels")) {
      return withTargets(classifier.regressor(), data.read(first));
    }
    ForestTrainer trainer = classifier.forestTrainer(Specification.of("pf-hybrid2"));
    if (has("--no-labels")) {
      return withoutLabels(trainer);
    }
    Dataset train = data.read(first);
    if (ReadingSummary.hasTargets(train.description())) {
      return withTargets(classifier.regressor(), train);
    }
    trainer.warnings(train).forEach(this::doubt);
    return heldOut(trainer, checked(Sample.of(train, most, seed())));
  }

  private SeriesMap withTargets(RegressionTrainer trainer, Dataset train) {
    trainer.warnings(train).forEach(this::doubt);
    return heldOut(trainer, checked(Sample.of(train, most, seed())));
  }

  private SeriesMap withoutLabels(ForestTrainer trainer) throws IOException {
    if (!Assessed.embeds(trainer)) {
      throw wrongCall(
          trainer.getName()
              + " needs labels to find series alike; take pf-hybrid2, or give a model");
    }
    ReadOptions options = data.withFiles(DataOptions.WITHOUT_MODEL.wholeRecordings());
    Sample sample;
    try (SeriesReader reader =
        first.equals(Output.STANDARD)
            ? SeriesReader.open(System.in, name(), options)
            : SeriesReader.open(Path.of(first), options)) {
      sample = checked(Sample.of(reader, options.windowing().orElse(null), most, seed()));
    }
    notes.add(
        "The series are placed by the features of " + trainer.getName() + ", without labels.");
    return layOut(
        sample,
        jobs().run("Training", name(), on -> Assessed.withoutLabels(trainer, sample, on)).result());
  }

  private SeriesMap heldOut(ForestTrainer trainer, Sample sample) {
    HeldOut heldOut = new HeldOut(trainer, sample, seed());
    return heldOut(trainer.getName(), heldOut.unit(), sample, heldOut::assess);
  }

  private SeriesMap heldOut(RegressionTrainer trainer, Sample sample) {
    HeldOutTargets heldOut = new HeldOutTargets(trainer, sample, seed());
    return heldOut(
        Specification.parse(trainer.specification()).name(),
        heldOut.unit(),
        sample,
        heldOut::assess);
  }

  private SeriesMap heldOut(
      String forest, String unit, Sample sample, Function<Execution, Assessed> assess) {
    note(
        "each series is placed and predicted by forests of "
            + forest
            + " that were trained without it, leaving out "
            + unit
            + " in turn");
    return layOut(sample, jobs().run("Training", name(), assess).result());
  }

  private SeriesMap layOut(Sample sample, Assessed assessed) {
    return jobs()
        .run("Laying out", name(), on -> new SeriesMap(sample, assessed, nearest, seed(), on))
        .result();
  }

  private Sample checked(Sample sample) {
    if (sample.size() < sample.total()) {
      doubt(
          ("the map has a random sample of " + Formats.count(sample.size()))
              + (" of the " + Formats.count(sample.total()) + " series; --sample sets its size"));
    }
    if (ids && sample.row(0).origin().id().isEmpty()) {
      warn(name() + " gives its series no ids; --id-column names their column");
    }
    if (label && !sample.isLabelled()) {
      warn(name() + " gives some or all of its series no label, so their cells are empty");
    }
    return sample;
  }

  private void note(String text) {
    terminal().note(name() + ": " + text);
    notes.add(Formats.capitalized(text) + ".");
  }

  private void doubt(String text) {
    warn(name() + ": " + text);
    notes.add(Formats.capitalized(SettingMentions.asFlags(text)) + (text.endsWith(".") ? "" : "."));
  }

  /** The shared option names the default of the other commands. */
  static final class OwnDefault implements IModelTransformer {
    @Override
    public CommandSpec transform(CommandSpec command) {
      OptionSpec shared = command.findOption("--classifier");
      command.remove(shared);
      return command.addOption(
          shared.toBuilder().description("A forest, such as pf+ (default: pf-hybrid2).").build());
    }
  }
}

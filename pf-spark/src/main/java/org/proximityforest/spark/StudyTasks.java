package org.proximityforest.spark;

import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.apache.spark.SparkException;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.proximityforest.data.DataException;
import org.proximityforest.data.ReadOptions;
import org.proximityforest.study.internal.DatasetFiles;
import org.proximityforest.study.internal.JitWarmUp;
import org.proximityforest.study.internal.Job;
import org.proximityforest.study.internal.Plan;
import org.proximityforest.study.internal.Split;
import org.proximityforest.study.internal.StudyListener;
import scala.Function1;
import scala.collection.Iterator;
import scala.reflect.ClassTag;
import scala.runtime.BoxedUnit;

/**
 * Runs a plan with one task for each job. The driver reads the data and stores each result as it
 * arrives, so executors need no shared file system.
 */
final class StudyTasks {
  private final Plan plan;
  private final StudyListener listener;
  private final List<Task> tasks = new ArrayList<>();

  /** A job with its data, of which an executor fetches only what it needs. */
  private record Task(Job job, Broadcast<PackedData> train, Broadcast<PackedData> test)
      implements Serializable {
    Outcome run() {
      try {
        JitWarmUp.before(List.of(job));
        Split data = new Split(train.value().unpack(), test.value().unpack());
        return new Outcome(true, job.run(data, ExecutorFacts.coresOfTask()));
      } catch (CancellationException e) {
        throw e;
      } catch (RuntimeException | OutOfMemoryError e) {
        // Spark would try again in vain, and then give up all the other jobs too.
        return new Outcome(false, e instanceof DataException ? "" + e.getMessage() : e.toString());
      }
    }
  }

  /** The text of a results file or of a failure. Kryo could not carry a record. */
  private static final class Outcome implements Serializable {
    private static final long serialVersionUID = 1;

    final boolean isResult;
    final String text;

    Outcome(boolean isResult, String text) {
      this.isResult = isResult;
      this.text = text;
    }
  }

  private record RunByNumber(List<Task> tasks)
      implements Function1<Iterator<Integer>, Outcome>, Serializable {
    @Override
    public Outcome apply(Iterator<Integer> partition) {
      return tasks.get(partition.next()).run();
    }
  }

  private StudyTasks(Plan plan, StudyListener listener) {
    this.plan = plan;
    this.listener = listener;
  }

  /** A job that fails is told to the listener; a result that cannot be stored ends the run. */
  static void run(JavaSparkContext spark, Plan plan, StudyListener listener) throws IOException {
    Map<DatasetFiles, List<Job>> jobsByDataset = new LinkedHashMap<>();
    for (Job job : plan.jobs()) {
      jobsByDataset.computeIfAbsent(job.files(), files -> new ArrayList<>()).add(job);
    }
    StudyTasks study = new StudyTasks(plan, listener);
    jobsByDataset.forEach((files, jobs) -> study.add(spark, files, jobs));
    if (!study.tasks.isEmpty()) {
      study.runAll(spark);
    }
  }

  private void add(JavaSparkContext spark, DatasetFiles files, List<Job> jobs) {
    try {
      Split data = files.read(ReadOptions.defaults());
      PackedData train = new PackedData(data.train());
      PackedData test = new PackedData(data.test());
      Capacity.checkExecutors(train.bytes() + test.bytes(), ExecutorFacts.of(spark));
      Broadcast<PackedData> sharedTrain = spark.broadcast(train);
      Broadcast<PackedData> sharedTest = spark.broadcast(test);
      jobs.forEach(job -> tasks.add(new Task(job, sharedTrain, sharedTest)));
    } catch (IOException | DataException e) {
      listener.onFailure(files.name(), e);
    }
  }

  private void runAll(JavaSparkContext spark) throws IOException {
    List<Integer> numbers = IntStream.range(0, tasks.size()).boxed().toList();
    try (ResultStore store = new ResultStore(plan, listener, tasks.size())) {
      spark
          .sc()
          .runJob(
              spark.parallelize(numbers, numbers.size()).rdd(),
              new RunByNumber(tasks),
              (number, outcome) -> receive(store, tasks.get((Integer) number).job(), outcome),
              ClassTag.<Outcome>apply(Outcome.class));
    } catch (Exception e) {
      // Scala throws checked exceptions without declaring them.
      if (e instanceof SparkException && e.getCause() instanceof UncheckedIOException io) {
        throw new IOException(io.getMessage(), io);
      }
      throw e;
    }
  }

  private static BoxedUnit receive(ResultStore store, Job job, Outcome outcome) {
    if (outcome.isResult) {
      store.store(job, outcome.text);
    } else {
      store.fail(job, outcome.text);
    }
    return BoxedUnit.UNIT;
  }
}

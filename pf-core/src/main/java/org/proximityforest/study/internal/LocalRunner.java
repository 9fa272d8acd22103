package org.proximityforest.study.internal;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.ThreadFactoryBuilder;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.proximityforest.data.ReadOptions;
import org.proximityforest.model.Execution;

/**
 * Runs plans on this machine. Each thread takes whole jobs, which keeps it busy however small the
 * datasets are. Jobs queue their requests for help, and a thread takes those once no job is left.
 */
public final class LocalRunner {
  private final Map<Job, ResultsFolder> folderByJob = new LinkedHashMap<>();
  private final ReadOptions options;
  private final StudyListener listener;
  private final WorkDone work;
  private final Queue<Job> waiting;
  private final ThreadPoolExecutor pool;
  private final Set<String> failed = ConcurrentHashMap.newKeySet();

  private LocalRunner(
      List<Plan> plans, ReadOptions options, Execution execution, StudyListener listener) {
    plans.forEach(plan -> plan.jobs().forEach(job -> folderByJob.put(job, plan.folder())));
    this.options = options;
    this.listener = listener;
    work = new WorkDone(folderByJob.keySet(), execution.listener());
    waiting = new ConcurrentLinkedQueue<>(folderByJob.keySet());
    pool =
        new ThreadPoolExecutor(
            execution.threads(),
            execution.threads(),
            0,
            TimeUnit.SECONDS,
            new LinkedBlockingQueue<>(),
            new ThreadFactoryBuilder().setDaemon(true).setNameFormat("pf-study-%d").build(),
            new ThreadPoolExecutor.DiscardPolicy());
  }

  /**
   * Runs the jobs and stores each result at once.
   *
   * @throws IOException if a result cannot be stored, which ends the run
   * @throws CancellationException if the calling thread is interrupted
   */
  public static void run(
      List<Plan> plans, ReadOptions options, Execution execution, StudyListener listener)
      throws IOException {
    JitWarmUp.before(plans.stream().flatMap(plan -> plan.jobs().stream()).toList());
    listener.onStart();
    new LocalRunner(plans, options, execution, listener).runAll();
  }

  private void runAll() throws IOException {
    CompletionService<Boolean> takers = new ExecutorCompletionService<>(pool);
    int count = Math.min(pool.getCorePoolSize(), waiting.size());
    try {
      for (int i = 0; i < count; i++) {
        var unused = takers.submit(this::takeJobs);
      }
      for (int i = 0; i < count; i++) {
        takers.take().get();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted");
    } catch (ExecutionException e) {
      Throwable cause = Optional.ofNullable(e.getCause()).orElse(e);
      Throwables.throwIfInstanceOf(cause, IOException.class);
      Throwables.throwIfUnchecked(cause);
      throw new IllegalStateException(e);
    } finally {
      waiting.clear();
      pool.shutdownNow();
    }
  }

  private boolean takeJobs() throws IOException {
    for (Job job = waiting.poll(); job != null; job = waiting.poll()) {
      Optional<String> result = attempt(job);
      if (result.isPresent()) {
        requireNonNull(folderByJob.get(job)).store(job, result.get());
        listener.onStored(job, work.advance(job, 1));
      } else {
        work.drop(job);
      }
    }
    return true;
  }

  /** After a classifier has failed on a dataset, its other resamples are not tried. */
  private Optional<String> attempt(Job job) {
    String subject = job.files().name() + " with " + job.classifier().name();
    if (failed.contains(subject)) {
      return Optional.empty();
    }
    Set<Runnable> requests = ConcurrentHashMap.newKeySet();
    Executor helpers =
        task -> {
          requests.add(task);
          pool.execute(task);
        };
    Execution execution =
        Execution.on(helpers, pool.getCorePoolSize())
            .reportingTo((done, total) -> work.advance(job, (double) done / total));
    try {
      return Optional.of(job.run(job.files().read(options), execution));
    } catch (CancellationException e) {
      throw e;
    } catch (IOException | RuntimeException | OutOfMemoryError e) {
      if (failed.add(subject)) {
        listener.onFailure(subject, e);
      }
      return Optional.empty();
    } finally {
      // Unanswered requests would keep the job's data and model in memory.
      pool.getQueue().removeAll(requests);
    }
  }
}

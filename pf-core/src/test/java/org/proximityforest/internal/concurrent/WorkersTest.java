package org.proximityforest.internal.concurrent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.util.concurrent.Uninterruptibles;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.proximityforest.model.Execution;

class WorkersTest {
  @Test
  void anInnerLoopGetsTheThreadsThatTheOuterCannotUse() {
    Workers workers = Workers.of(Execution.onThreads(3));
    CountDownLatch together = new CountDownLatch(3);
    workers.forEach(
        1,
        outer ->
            workers.forEach(
                3,
                inner -> {
                  together.countDown();
                  assertThat(Uninterruptibles.awaitUninterruptibly(together, Duration.ofMinutes(1)))
                      .isTrue();
                }));
  }

  @Test
  void loopsFinishWhateverTheExecutorDoes() {
    Executor refusing =
        task -> {
          throw new RejectedExecutionException();
        };
    for (Executor executor : new Executor[] {task -> {}, Runnable::run, refusing}) {
      Workers workers = Workers.of(Execution.on(executor, 4));
      AtomicInteger sum = new AtomicInteger();
      workers.forEach(10, outer -> workers.forEach(10, inner -> sum.addAndGet(10 * outer + inner)));
      assertThat(sum).hasValue(4950);
    }
  }

  @Test
  void anExecutorWithoutThreadsKeepsTheOrder() {
    List<Integer> order = new ArrayList<>();
    Workers.of(Execution.on(Runnable::run, 2)).forEach(4, order::add);
    assertThat(order).containsExactly(0, 1, 2, 3);
  }

  @Test
  void theFirstFailureInOrderIsThrown() {
    assertThatThrownBy(
            () ->
                Workers.of(Execution.onThreads(4))
                    .forEach(
                        100,
                        index -> {
                          if (index >= 40) {
                            throw new IllegalStateException("at " + index);
                          }
                        }))
        .hasMessage("at 40");
  }
}

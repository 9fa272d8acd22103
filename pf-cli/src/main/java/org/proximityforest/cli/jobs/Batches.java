package org.proximityforest.cli.jobs;

import com.google.common.base.Throwables;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.proximityforest.data.Origin;
import org.proximityforest.data.Series;
import org.proximityforest.data.SeriesReader;

/** A file's series with their origins, in batches. */
public abstract class Batches {
  private static final int MOST_VALUES = 1 << 19;

  /** A series as it was read. */
  public record Item(Series series, Origin origin) {
    long values() {
      return (long) series.channels() * series.length();
    }
  }

  /** Returns the next batch, which is empty at the end. */
  public abstract List<Item> next() throws IOException;

  /** Returns batches that are as full as they can be. */
  public static Batches full(SeriesReader reader, int most) {
    return new Batches() {
      @Override
      public List<Item> next() throws IOException {
        List<Item> batch = new ArrayList<>();
        long values = 0;
        for (Series series;
            batch.size() < most && values < MOST_VALUES && (series = reader.next()) != null; ) {
          batch.add(new Item(series, reader.origin()));
          values += batch.get(batch.size() - 1).values();
        }
        return batch;
      }
    };
  }

  /**
   * Returns batches of whatever has arrived, so that no series of a slow stream waits for a later
   * one.
   */
  public static Batches live(SeriesReader reader, int most) {
    return new Live(reader, most);
  }

  private static final class Live extends Batches {
    private final List<Item> arrived = new ArrayList<>();
    private final int most;
    private long values;
    private boolean ended;
    private @Nullable Throwable failure;

    Live(SeriesReader reader, int most) {
      this.most = most;
      // A daemon, since nothing can interrupt a read from standard input.
      Thread thread = new Thread(() -> readAll(reader), "pf-reader");
      thread.setDaemon(true);
      thread.start();
    }

    private void readAll(SeriesReader reader) {
      try {
        for (Series series = reader.next(); series != null; series = reader.next()) {
          add(new Item(series, reader.origin()));
        }
        end(null);
      } catch (IOException | InterruptedException | RuntimeException | OutOfMemoryError e) {
        end(e);
      }
    }

    private synchronized void add(Item item) throws InterruptedException {
      while (arrived.size() == most || values >= MOST_VALUES) {
        wait();
      }
      arrived.add(item);
      values += item.values();
      notifyAll();
    }

    private synchronized void end(@Nullable Throwable cause) {
      ended = true;
      failure = cause;
      notifyAll();
    }

    @Override
    public synchronized List<Item> next() throws IOException {
      try {
        while (arrived.isEmpty() && !ended) {
          wait();
        }
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new CancellationException("interrupted");
      }
      if (arrived.isEmpty() && failure != null) {
        Throwables.throwIfInstanceOf(failure, IOException.class);
        Throwables.throwIfUnchecked(failure);
        throw new IllegalStateException(failure);
      }
      List<Item> batch = List.copyOf(arrived);
      arrived.clear();
      values = 0;
      notifyAll();
      return batch;
    }
  }
}

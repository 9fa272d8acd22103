package org.proximityforest.cli.engine;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.proximityforest.model.TrainedModel;

/**
 * The models that are loaded, by Python's keys. Python has their bytes, and sends any again that
 * has been dropped.
 */
final class Models {
  /** A loaded model takes a few times the size of its file. */
  private static final long MOST_KILOBYTES =
      Math.min(256 << 10, Runtime.getRuntime().maxMemory() >> 14);

  private record Loaded(TrainedModel model, int bytes) {}

  private final Cache<String, Loaded> cache =
      CacheBuilder.newBuilder()
          .concurrencyLevel(1)
          .maximumWeight(MOST_KILOBYTES)
          .<String, Loaded>weigher((key, one) -> (one.bytes >> 10) + 64)
          .build();

  // The latest is kept however large it is.
  private String latestKey = "";
  private @Nullable TrainedModel latest;

  void add(String key, TrainedModel model, int bytes) {
    cache.put(key, new Loaded(model, bytes));
    latestKey = key;
    latest = model;
  }

  /** Makes one the latest, if it is still there. */
  boolean select(String key) {
    Loaded loaded = cache.getIfPresent(key);
    if (loaded != null) {
      latestKey = key;
      latest = loaded.model;
    }
    return latestKey.equals(key);
  }

  TrainedModel latest() {
    return Objects.requireNonNull(latest);
  }
}

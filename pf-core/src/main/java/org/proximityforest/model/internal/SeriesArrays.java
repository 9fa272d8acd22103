package org.proximityforest.model.internal;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import org.proximityforest.data.Series;

/** Lets models read a series without a copy, which would double the memory that training needs. */
public final class SeriesArrays {
  private static final VarHandle CHANNELS = findChannels();

  private SeriesArrays() {}

  /** Returns the series' own arrays, which must not be changed. */
  public static double[][] of(Series series) {
    return (double[][]) CHANNELS.get(series);
  }

  private static VarHandle findChannels() {
    try {
      return MethodHandles.privateLookupIn(Series.class, MethodHandles.lookup())
          .findVarHandle(Series.class, "channels", double[][].class);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("Series has no field of channels", e);
    }
  }
}

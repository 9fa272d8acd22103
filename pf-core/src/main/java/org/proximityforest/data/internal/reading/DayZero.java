package org.proximityforest.data.internal.reading;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * The first day that an input's dates name. Counting from it leaves a double enough digits for
 * parts of a second.
 */
public final class DayZero {
  private @Nullable LocalDate first;

  public long daysTo(LocalDate date) {
    first = first == null ? date : first;
    return date.toEpochDay() - first.toEpochDay();
  }
}

package org.proximityforest.internal.preprocessing;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.proximityforest.data.Dataset;
import org.proximityforest.data.Shape;
import org.proximityforest.data.Windowing;
import org.proximityforest.data.internal.plan.PlanText;

/**
 * What a model remembers of the form of its training data.
 *
 * @param channelNames none if the channels go by position
 * @param windowing null unless the series were cut from recordings
 * @param reading as {@link Dataset#reading()} gives it
 * @param labelType as {@link Dataset#labelType()} gives it
 */
public record DataForm(
    Shape shape,
    List<String> channelNames,
    @Nullable Windowing windowing,
    String reading,
    String labelType) {
  public static DataForm of(Dataset data) {
    return new DataForm(
        data.shape(),
        data.channelNames(),
        data.windowing().orElse(null),
        data.reading(),
        data.labelType());
  }

  public static DataForm of(Shape shape, List<String> channelNames) {
    return new DataForm(shape, channelNames, null, "", "");
  }

  /** Returns the oldest format version that can hold it. */
  public int oldestVersion() {
    if (!labelType.isEmpty()) {
      return 4;
    }
    return !reading.isEmpty()
        ? PlanText.read(reading).oldestVersion()
        : channelNames.isEmpty() && windowing == null ? 1 : 2;
  }
}

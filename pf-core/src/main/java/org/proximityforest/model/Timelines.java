package org.proximityforest.model;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Steadies the predictions for the windows of a recording, and finds their runs.
 *
 * @since 1.2
 */
public final class Timelines {
  /**
   * Some windows in a row that have one label.
   *
   * @param label their label
   * @param first the position of the first of them
   * @param last the position of the last
   * @param probability their mean probability of the label
   */
  public record Segment(String label, int first, int last, double probability) {}

  private Timelines() {}

  /**
   * {@return the mean prediction of the windows around one} There are fewer of those at the ends.
   * An even width reaches one window further back than ahead.
   *
   * @param windows the predictions for one recording, in time order
   * @param position that of the window
   * @param width how many windows are averaged
   * @throws IllegalArgumentException if the width is less than 1
   */
  public static Prediction smoothAt(List<Prediction> windows, int position, int width) {
    if (width < 1) {
      throw new IllegalArgumentException("`smooth` must be at least 1, but is " + width);
    }
    Objects.checkIndex(position, windows.size());
    return Prediction.mean(
        windows.subList(
            Math.max(0, position - width / 2),
            position + 1 + Math.min(windows.size() - position - 1, (width - 1) / 2)));
  }

  /**
   * {@return the {@linkplain #smoothAt smoothed} prediction of each window} None is averaged with
   * one of another recording.
   *
   * @param windows predictions, with those of each recording in time order
   * @param recordings the id of each one's recording
   * @param width how many windows are averaged
   * @throws IllegalArgumentException if the lists differ in size, or the width is less than 1
   */
  public static List<Prediction> smooth(
      List<Prediction> windows, List<String> recordings, int width) {
    Prediction[] smoothed = new Prediction[windows.size()];
    for (List<Integer> rows : byRecording(windows, recordings)) {
      List<Prediction> own = rows.stream().map(windows::get).toList();
      for (int i = 0; i < rows.size(); i++) {
        smoothed[rows.get(i)] = smoothAt(own, i, width);
      }
    }
    return List.of(smoothed);
  }

  /**
   * {@return the runs of one label, recording after recording}
   *
   * @param windows predictions, with those of each recording in time order
   * @param recordings the id of each one's recording
   * @throws IllegalArgumentException if the lists differ in size
   */
  public static List<Segment> segments(List<Prediction> windows, List<String> recordings) {
    List<Segment> segments = new ArrayList<>();
    for (List<Integer> rows : byRecording(windows, recordings)) {
      for (int first = 0, end = 0; first < rows.size(); first = end) {
        String label = windows.get(rows.get(first)).label();
        double sum = 0;
        for (; end < rows.size() && windows.get(rows.get(end)).label().equals(label); end++) {
          sum += windows.get(rows.get(end)).probability(label);
        }
        segments.add(new Segment(label, rows.get(first), rows.get(end - 1), sum / (end - first)));
      }
    }
    return List.copyOf(segments);
  }

  private static Collection<List<Integer>> byRecording(
      List<Prediction> windows, List<String> recordings) {
    if (windows.size() != recordings.size()) {
      throw new IllegalArgumentException(
          windows.size() + " windows came with " + recordings.size() + " ids");
    }
    return IntStream.range(0, windows.size())
        .boxed()
        .collect(Collectors.groupingBy(recordings::get, LinkedHashMap::new, Collectors.toList()))
        .values();
  }
}

package org.proximityforest.study.internal;

import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.proximityforest.forest.internal.pool.ElasticMeasure;
import org.proximityforest.internal.settings.Specification;

/**
 * Tells when two specifications describe one classifier, as {@code pf:gammas=a} and {@code pf+} do.
 */
final class SameSettings {
  /** Presets that are no more than another with other defaults. */
  private static final Map<String, String> BASE_PRESETS =
      Map.of("pf+", "pf", "pf+adtw", "pf", "pf2", "pf", "nn-dtw+", "nn-dtw", "nn-adtw+", "nn-adtw");

  private static final Set<String> WITHOUT_GAMMA =
      Arrays.stream(ElasticMeasure.values())
          .filter(measure -> !measure.drawsGamma())
          .map(ElasticMeasure::id)
          .collect(Collectors.toSet());

  private SameSettings() {}

  /** Returns what equal classifiers have in common, given a specification with every setting. */
  static Specification key(String specification) {
    Specification given = Specification.parse(specification);
    Map<String, String> settings = new HashMap<>(given.settings());
    if (WITHOUT_GAMMA.containsAll(
        Splitter.on(',').splitToList(settings.getOrDefault("measures", "")))) {
      settings.remove("gammas");
    }
    return new Specification(BASE_PRESETS.getOrDefault(given.name(), given.name()), settings);
  }

  /** Returns the groups of two or more names that stand for one classifier. */
  static List<List<String>> groups(Map<String, String> specificationsByName) {
    Map<Specification, List<String>> names = new LinkedHashMap<>();
    specificationsByName.forEach(
        (name, specification) ->
            names.computeIfAbsent(key(specification), k -> new ArrayList<>()).add(name));
    return names.values().stream().filter(group -> group.size() > 1).toList();
  }

  static String warning(List<String> group) {
    return String.join(" and ", group) + " have the same settings, so comparing them shows nothing";
  }
}

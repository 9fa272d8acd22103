package org.proximityforest.forest.internal.training;

import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.proximityforest.data.DataException;
import org.proximityforest.data.Dataset;
import org.proximityforest.data.Shape;
import org.proximityforest.forest.internal.hybrid.Recipe;
import org.proximityforest.forest.internal.pool.ForestSettings;
import org.proximityforest.forest.internal.tree.Forest;

/** Checks that settings and data are those that a forest was grown from. */
public final class Provenance {
  private Provenance() {}

  /** Refuses settings under which the forest's trees are not the first to be grown. */
  public static void requireSameSettings(Forest forest, ForestSettings settings) {
    List<String> conflicts = new ArrayList<>();
    if (!forest.settings().name().equals(settings.name())) {
      conflicts.add("classifier " + forest.settings().name() + ", not " + settings.name());
    }
    Map<String, String> asked = settings.specification().settings();
    Map<String, String> had = forest.settings().specification().settings();
    for (String key : Sets.union(had.keySet(), asked.keySet())) {
      String before = had.getOrDefault(key, "none");
      String now = asked.getOrDefault(key, "none");
      if (!key.equals("trees") && !before.equals(now)) {
        conflicts.add(key + " " + before + ", not " + now);
      }
    }
    if (!conflicts.isEmpty()) {
      throw new IllegalArgumentException(
          "the forest was trained with "
              + String.join("; ", conflicts)
              + ". Resuming can change only the number of trees");
    }
    if (forest.trees().size() > settings.trees()) {
      throw new IllegalArgumentException(
          "the forest has "
              + forest.trees().size()
              + " trees already, but trees, which is the total, is "
              + settings.trees());
    }
  }

  /** Prepares the data, and refuses it unless the forest was trained on it. */
  public static PreparedData prepare(Forest forest, Dataset data, ForestSettings settings) {
    requireSameOutline(forest, data.size(), data.classes(), data.shape());
    PreparedData prepared = new PreparedData(data, settings);
    requireFingerprint(forest, prepared.fingerprint());
    return prepared;
  }

  public static void requireSameOutline(
      Forest forest, int size, List<String> classes, Shape shape) {
    if (size != forest.trainingSize()) {
      throw otherData("it has " + size + " series instead of " + forest.trainingSize());
    }
    if (!classes.equals(forest.classes())) {
      throw otherData("its classes differ");
    }
    if (!shape.equals(forest.preparer().form().shape())) {
      throw otherData("its series differ in length or channels");
    }
  }

  public static void requireFingerprint(Forest forest, long fingerprint) {
    if (fingerprint != forest.fingerprint()) {
      throw otherData(
          "its values, its labels or their order differ"
              + (forest.settings().recipe().holdOut() == Recipe.HoldOut.RELATIVES
                  ? ", or else its groups"
                  : ""));
    }
  }

  private static DataException otherData(String difference) {
    return new DataException(
        "this is not the data that the forest was trained on: "
            + difference
            + ". Give the same data, or train a new forest");
  }
}

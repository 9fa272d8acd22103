package org.proximityforest.data.internal.reading;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What a user has been told of an input. All its files share one. */
final class Notices {
  private static final int MOST_MATTERS = 64;

  /** The files of a folder tend to draw the same remarks. */
  private static final int MOST_OF_MEMBERS = 10;

  private final @Nullable Consumer<String> listener;
  private final Set<String> known;
  private final Set<String> matters = new HashSet<>();
  private final Set<String> ofMembers = new HashSet<>();

  /** Takes the matters that were told of a model's training data. */
  Notices(@Nullable Consumer<String> listener, Set<String> known) {
    this.listener = listener;
    this.known = known;
  }

  void tell(String place, String remark, boolean isOfMember) {
    boolean repeated =
        isOfMember && (ofMembers.size() == MOST_OF_MEMBERS || !ofMembers.add(remark));
    if (listener != null && !repeated) {
      listener.accept(place + ": " + remark);
    }
  }

  /** Returns whether the matter is new. */
  boolean record(String matter) {
    if (matters.size() < MOST_MATTERS) {
      matters.add(matter);
    }
    return !known.contains(matter);
  }

  Set<String> matters() {
    return Set.copyOf(matters);
  }
}

package org.proximityforest.study.internal;

import org.proximityforest.data.Dataset;

/** Hears how a study is going. Calls may come from several threads at once. */
public interface StudyListener {
  /** Something that the user should know, such as a dataset that the paper's rule leaves out. */
  void onNote(String note);

  /** A dataset's training file has been read. */
  default void onRead(String dataset, Dataset train) {}

  /** The warm-up is over, and the jobs begin. */
  default void onStart() {}

  /** A dataset, or one classifier on it, has failed; the rest go on. */
  void onFailure(String subject, Throwable cause);

  /** A result is stored, and an estimated share of this run's work is done. */
  void onStored(Job job, double share);
}

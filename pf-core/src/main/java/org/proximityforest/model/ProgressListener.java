package org.proximityforest.model;

/**
 * Hears how far a job has come. Calls may come from any thread, but never two at once.
 *
 * @since 1.0
 */
@FunctionalInterface
public interface ProgressListener {
  /**
   * Reports that {@code done} of {@code total} steps, such as trees or series, are finished.
   *
   * @param done the steps finished
   * @param total the steps in all
   */
  void onProgress(long done, long total);
}

package org.proximityforest.spark;

import com.google.common.collect.AbstractIterator;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;
import org.proximityforest.data.Dataset;
import scala.Tuple3;

/** The rows of one partition, as datasets of a few megabytes. */
final class FrameParts extends AbstractIterator<Dataset> {
  private static final int BYTES_IN_PART = 1 << 22;

  private final int partition;
  private final Iterator<Row> rows;
  private final Classes declared;
  private long taken;

  FrameParts(int partition, Iterator<Row> rows, Classes declared) {
    this.partition = partition;
    this.rows = rows;
    this.declared = declared;
  }

  @Override
  protected @Nullable Dataset computeNext() {
    List<Tuple3<double[][], Double, String>> cells = new ArrayList<>();
    for (long bytes = 0; bytes < BYTES_IN_PART && rows.hasNext(); ) {
      Row row = rows.next();
      cells.add(TrainingFrame.cells(row));
      bytes += SeriesColumn.bytes(row.get(0));
    }
    long first = taken;
    taken += cells.size();
    return cells.isEmpty()
        ? endOfData()
        : TrainingFrame.of(
                cells, declared, i -> "row " + (first + i) + " of partition " + partition)
            .data();
  }
}

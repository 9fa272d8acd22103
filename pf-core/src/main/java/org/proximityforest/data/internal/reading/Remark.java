package org.proximityforest.data.internal.reading;

/**
 * A matter that is usual for a kind of file. Whoever was told of it in training is not told again.
 * Model files hold these names.
 */
public enum Remark {
  FILES,
  ENCODING,
  SHEET,
  TITLE,
  NUMERIC_HEADER,
  MARKED_ROW,
  TOTALS,
  COLUMNS,
  ORDER,
  TIMES,
  REPEATED_TIMES,
  WEIGHTS,
  AXES,
  UNJOINED,
  UNLABELLED,
  LEFT_OVER,
  MISSING_VALUES
}

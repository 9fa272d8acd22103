package org.proximityforest.data.internal;

/**
 * A routine matter of a kind of file. Whoever was told of it in training is not told again. Model
 * files hold these names.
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

package org.proximityforest.data.internal.formats;

import org.jspecify.annotations.Nullable;
import org.proximityforest.data.internal.Format;
import org.proximityforest.data.internal.Input;
import org.proximityforest.data.internal.SeriesParser;
import org.proximityforest.data.internal.Source;

/** Refuses, by name and with a way out, what people are likely to try but no reader takes. */
final class ForeignFormats implements Format {
  // Signatures are written with one character for each byte.
  private static final String[][] FOREIGN_FILES = {
    {"\211PFM", "a model file, where data was expected; check the order of the files"},
    {"\320\317\021\340", "an old Excel workbook; save it as .xlsx or CSV"},
    {"PAR1\025", "a Parquet file; export it as CSV"},
    {"\211HDF", "an HDF5 file; export it as CSV"},
    {"MATLAB 5.0 MAT", "a MATLAB file; export it as CSV"},
    {"MATLAB 7.3 MAT", "a MATLAB file; export it as CSV"},
    {"BZh91AY", "compressed with bzip2; unpack it, or use gzip"},
    {"\3757zXZ", "compressed with xz; unpack it, or use gzip"},
    {"(\265/\375", "compressed with zstd; unpack it, or use gzip"},
    {Input.GZIP, "gzipped twice; unpack it once"},
    {"version https://git-lfs", "a Git LFS pointer; fetch the data with 'git lfs pull'"},
    {"[{", "JSON; export it as CSV"},
    {"{\"", "JSON; export it as CSV"},
    {"<!DOCTYPE", "a web page, not data; check the download"},
    {"<!doctype", "a web page, not data; check the download"},
  };

  @Override
  public @Nullable SeriesParser open(Input input, Source source) {
    refuse(input, source);
    return null;
  }

  static void refuse(Input input, Source source) {
    for (String[] foreign : FOREIGN_FILES) {
      if (input.head().startsWith(foreign[0])) {
        throw source.fault("this is " + foreign[1]);
      }
    }
  }
}

package org.proximityforest.data.internal.formats;

import org.jspecify.annotations.Nullable;
import org.proximityforest.data.internal.reading.Format;
import org.proximityforest.data.internal.reading.Input;
import org.proximityforest.data.internal.reading.Planning;
import org.proximityforest.data.internal.reading.SeriesParser;
import org.proximityforest.data.internal.reading.Source;

/** Refuses, by name and with a way out, what people are likely to try but no reader takes. */
final class ForeignFormats implements Format {
  // Signatures are written with one character for each byte.
  private static final String[][] FOREIGN_FILES = {
    {"\211PFM", "a model file, where data was expected; check the order of the files"},
    {"\320\317\021\340", "an old Excel workbook; save it as .xlsx or CSV"},
    {"PAR1\025", "a Parquet file; export it as CSV"},
    {"ARROW1", "an Arrow or Feather file; export it as CSV"},
    {"\211HDF", "an HDF5 file; export it as CSV"},
    {"CDF\1", "a NetCDF file; export it as CSV"},
    {"CDF\2", "a NetCDF file; export it as CSV"},
    {"MATLAB 7.3 MAT", "a MATLAB file of version 7.3; save it again with save(name, '-v7')"},
    {"SQLite format 3", "an SQLite database; export a table as CSV"},
    {
      "\200\4\225",
      "a Python pickle, which is never loaded since it can run code; export it as CSV or .npz"
    },
    {
      "\200\5\225",
      "a Python pickle, which is never loaded since it can run code; export it as CSV or .npz"
    },
    {"RDX3\n", "R's data; export it as CSV"},
    {"X\n\0\0\0", "R's data; export it as CSV"},
    {"\377BIOSEMI", "a BDF file; export it as CSV"},
    {"TDSm", "a TDMS file; export it as CSV"},
    {"XDF:", "an XDF file; export it as CSV"},
    {"fLaC", "FLAC sound; convert it to WAV"},
    {"OggS", "Ogg sound; convert it to WAV"},
    {"ID3\3", "MP3 sound; convert it to WAV"},
    {"ID3\4", "MP3 sound; convert it to WAV"},
    {"FORM\0", "AIFF sound; convert it to WAV"},
    {"RIFX", "big-endian (RIFX) sound; convert it to an ordinary WAV file"},
    {"RF64", "RF64 sound; split it into WAV files"},
    {"%PDF-", "a PDF document, not data"},
    {"\211PNG", "a picture, not data"},
    {"\377\330\377", "a picture, not data"},
    {"<?xml", "XML; export it as CSV"},
    {"7z\274\257", "a 7z archive; unpack it, or use zip"},
    {"Rar!", "a RAR archive; unpack it, or use zip"},
    {"BZh91AY", "compressed with bzip2; unpack it, or use gzip"},
    {"\3757zXZ", "compressed with xz; unpack it, or use gzip"},
    {"(\265/\375", "compressed with zstd; unpack it, or use gzip"},
    {Input.GZIP, "gzipped twice; unpack it once"},
    {"version https://git-lfs", "a Git LFS pointer; fetch the data with 'git lfs pull'"},
    {"<!DOCTYPE", "a web page, not data; check the download"},
    {"<!doctype", "a web page, not data; check the download"},
  };

  @Override
  public @Nullable SeriesParser open(Input input, Planning planning) {
    refuse(input, planning);
    return null;
  }

  static void refuse(Input input, Source source) {
    for (String[] foreign : FOREIGN_FILES) {
      if (input.head().startsWith(foreign[0])) {
        throw source.fault("this is " + foreign[1]);
      }
    }
    String unsigned = withoutSignature(input.head());
    if (!unsigned.isEmpty()) {
      throw source.fault("this is " + unsigned);
    }
  }

  /** Names those whose marks do not stand at the very start, or returns "". */
  private static String withoutSignature(String head) {
    if (head.startsWith("ustar", 257)) {
      return "a tar archive; unpack it, or use zip";
    }
    if (head.startsWith(".FIT", 8)) {
      return "a FIT file; export it as CSV";
    }
    // The date and time of the recording follow two fields of 80 characters.
    if (head.startsWith("0       ")
        && head.matches("(?s).{168}\\d\\d\\.\\d\\d\\.\\d{4}\\.\\d\\d\\.\\d\\d.*")) {
      return "an EDF file; export it as CSV";
    }
    return (head.startsWith("[") || head.startsWith("{"))
            && head.matches("(?s)(\\[\\s*+\\{|\\{\\s*+\").*")
        ? "JSON; export it as CSV"
        : "";
  }
}

package org.proximityforest.data.internal.reading;

import java.util.Objects;

/** The options that only some inputs can honour. One that is given and not honoured is refused. */
public enum ReadOption {
  FILES("files", "a folder or a zip archive"),
  PART("part", "a workbook or a file of several arrays"),
  AXES("axes", "an array"),
  ENCODING("encoding", "text"),
  SKIP_LINES("skipLines", "text or a workbook"),
  DELIMITER("delimiter", "delimited text"),
  DECIMAL_MARK("decimalMark", "delimited text"),
  HEADER("header", "delimited text or a workbook"),
  LAYOUT("layout", "a table or an array that can be laid out so"),
  LABEL_COLUMN("labelColumn", "a table or arrays; give other labels with `labels`"),
  ID_COLUMN("idColumn", "a table with a series or a time step in each row, or arrays"),
  GROUP_COLUMN("groupColumn", "a table or arrays; give other groups with `groups`"),
  TIME_COLUMN("timeColumn", "a table with a time step in each row"),
  CHANNEL_COLUMN("channelColumn", "a table with a time step or a channel in each row"),
  DATE_ORDER("dateOrder", "a table with a column of times"),
  IGNORE_LABELS("ignoreLabels", "labels"),
  WINDOW_TARGET("windowTarget", "`regression` and `windowSize`"),
  VALUE_COLUMNS("valueColumns", "a table or arrays"),
  IGNORE_COLUMNS("ignoreColumns", "a table or arrays"),
  INTERLEAVED("interleaved", "a table with a series in each row"),
  BLOCKS("blocks", "a table with a series in each row"),
  BLANK_LINES(
      "blankLines",
      "text or a workbook with a time step in each row and a column for each channel"),
  MAX_GAP(
      "maxGap",
      "a recording with a column of times and one for each channel; `timeColumn` names the first");

  private final String mention;
  private final String needs;

  ReadOption(String mention, String needs) {
    this.mention = mention;
    this.needs = needs;
  }

  String needs() {
    return needs;
  }

  boolean isGiven(ReadSettings options) {
    return switch (this) {
      case FILES -> options.files != null;
      case PART -> options.part != null;
      case AXES -> !options.axes.isEmpty();
      case ENCODING -> options.encoding != null;
      case SKIP_LINES -> options.skippedLines > 0;
      case DELIMITER -> options.delimiter != null;
      case DECIMAL_MARK -> options.decimalMark != null;
      case HEADER -> options.header != null;
      case LAYOUT -> options.layout != null;
      case LABEL_COLUMN -> options.labelColumn != null;
      case ID_COLUMN -> options.idColumn != null;
      case GROUP_COLUMN -> options.groupColumn != null;
      case TIME_COLUMN -> options.timeColumn != null;
      case CHANNEL_COLUMN -> options.channelColumn != null;
      case DATE_ORDER -> options.dayFirst != null;
      case IGNORE_LABELS -> !options.ignoredLabels.isEmpty();
      case WINDOW_TARGET -> options.lastTarget != null;
      case VALUE_COLUMNS -> !options.valueColumns.isEmpty();
      case IGNORE_COLUMNS -> !options.ignoredColumns.isEmpty();
      case INTERLEAVED -> options.interleavedChannels > 0;
      case BLOCKS -> options.channelBlocks > 0;
      case BLANK_LINES -> Objects.equals(options.splitsAtBlankLines, true);
      case MAX_GAP -> options.maxGap > 0;
    };
  }

  /** Returns it with a value, as messages propose it. */
  public String with(String value) {
    return "`" + mention + "=" + value + "`";
  }

  /** Returns it as messages name it. */
  @Override
  public String toString() {
    return "`" + mention + "`";
  }
}

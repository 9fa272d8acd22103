package org.proximityforest.cli.terminal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;

class ProgressBarTest {
  private final StringWriter screen = new StringWriter();
  private long millis;

  private ProgressBar bar(boolean visible) {
    return new ProgressBar("Training", new PrintWriter(screen), visible, () -> millis * 1_000_000);
  }

  @Test
  void showsTheTimeLeftAndWipesItself() {
    String line = "Training [######------------------] 25%, 1 min 30 s left";
    try (ProgressBar bar = bar(true)) {
      millis = 30_000;
      bar.onProgress(25, 100);
      millis++;
      bar.onProgress(26, 100);
    }
    assertThat(screen).hasToString("\r" + line + "\r" + " ".repeat(line.length()) + "\r");
  }

  @Test
  void showsACountWhenTheTotalIsUnknown() {
    ProgressBar bar = bar(true);
    millis = 1000;
    bar.onProgress(12_345, 0);
    assertThat(screen).hasToString("\rTraining 12,345");
  }

  @Test
  void drawsNothingOffATerminal() {
    try (ProgressBar bar = bar(false)) {
      millis = 1000;
      bar.onProgress(1, 2);
    }
    assertThat(screen).hasToString("");
  }
}

package org.proximityforest.cli.invocation;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class WindowsArgumentsTest {
  @Test
  void quotationMarksJoinWords() {
    assertThat(WindowsArguments.split(" train\t\"日本 語.tsv\"  -o=\"a b\".pf \"\" \"a\"\"b\" "))
        .containsExactly("train", "日本 語.tsv", "-o=a b.pf", "", "a\"b");
  }

  @Test
  void backslashesAreSpecialOnlyBeforeAQuotationMark() {
    assertThat(WindowsArguments.split("\\\\host\\é\\ \"a b\\\\\" a\\\"b a\\\\\\\"b"))
        .containsExactly("\\\\host\\é\\", "a b\\", "a\"b", "a\\\"b");
  }
}

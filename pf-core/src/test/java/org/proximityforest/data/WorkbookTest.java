package org.proximityforest.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.proximityforest.data.Reading.DEFAULTS;
import static org.proximityforest.data.Reading.dataset;
import static org.proximityforest.data.Reading.read;
import static org.proximityforest.data.Reading.refusal;
import static org.proximityforest.data.Reading.windows;

import com.google.common.primitives.Bytes;
import java.io.IOException;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class WorkbookTest {
  /** Returns a row without places. A cell that starts with an angle bracket is taken as it is. */
  private static String row(Object... cells) {
    return Arrays.stream(cells)
        .map(
            cell ->
                cell instanceof Number
                    ? "<c><v>" + cell + "</v></c>"
                    : cell.toString().startsWith("<")
                        ? cell.toString()
                        : "<c t='inlineStr'><is><t>" + cell + "</t></is></c>")
        .collect(Collectors.joining("", "<row>", "</row>"));
  }

  @Test
  void datesAndMergedCellsAreReadAsTheirExportWouldBe() {
    byte[] book =
        Packing.sheet(
            row("id", "time", "x", "label")
                + row("s", "<c s='1'><v>45322.50001157408</v></c>", 2, "a")
                + row("<c/>", "<c t='d'><v>2024-01-31T12:00:00</v></c>", 1.5, "a"),
            "<mergeCells><mergeCell ref='A2:A3'/></mergeCells>",
            "");
    assertThat(read(book, DEFAULTS).series()).isEqualTo("a=1.5 2");
    assertThat(dataset(book, windows(1)).origin(0).startTime()).isEqualTo("2024-01-31 12:00:01");
  }

  @Test
  void labelsAreWhatTheCellsShow() {
    String header = row("label", "t0", "t1");
    String runs =
        "<c t='inlineStr'><is><r><t>ru</t></r><r><t>n</t></r><rPh><t>x</t></rPh></is></c>";
    assertThat(
            read(
                    Packing.sheet(
                        header + row("# 1", 1, 2) + row("walk_x000D_", 3, 4) + row(runs, 5, 6),
                        "",
                        ""),
                    DEFAULTS)
                .series())
        .isEqualTo("# 1=1 2; walk=3 4; run=5 6");
    assertThat(
            refusal(
                () ->
                    read(
                        Packing.sheet(header + row("<c t='e'><v>#N/A</v></c>", 1, 2), "", ""),
                        DEFAULTS)))
        .contains("line 2", "no label");
  }

  @Test
  void placeholdersAreNoResultsOfFormulas() {
    String zero = "<c><f>A1</f><v>0</v></c>";
    String pending = "<calcPr fullCalcOnLoad='1'/>";
    assertThat(refusal(() -> read(Packing.sheet(row("a", zero, zero), "", pending), DEFAULTS)))
        .contains("no stored result");
    assertThat(read(Packing.sheet(row("a", zero, zero), "", ""), DEFAULTS).series())
        .isEqualTo("a=0 0");
    assertThat(
            read(Packing.sheet(row("a", zero, "<c><f>1+1</f><v>2</v></c>"), "", pending), DEFAULTS)
                .series())
        .isEqualTo("a=0 2");
  }

  @Test
  void damagedXmlGivesSeriesOrAClearRefusal() throws IOException {
    Random random = new Random(1);
    String rows =
        "<row r='1'><c r='A1' t='str'><v>a</v></c><c r='B1' s='1'><v>15</v></c><c><f>1</f><v>2</v></c></row>";
    for (int trial = 0; trial < 500; trial++) {
      char[] changed = rows.toCharArray();
      changed[random.nextInt(changed.length)] = "<>/&'-09Zsfv".charAt(random.nextInt(12));
      ReaderFuzzer.fuzzerTestOneInput(
          Bytes.concat(
              new byte[] {(byte) random.nextInt()},
              Packing.sheet(new String(changed), "<mergeCell ref='A1:A9'/>", "")));
    }
    assertThat(refusal(() -> read(Packing.sheet(row("&secret;"), "", ""), DEFAULTS)))
        .contains("damaged");
  }
}

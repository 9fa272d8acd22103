package org.proximityforest.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.proximityforest.cli.options.DataOptions;
import org.proximityforest.cli.results.DataInspection;
import org.proximityforest.data.Dataset;
import org.proximityforest.data.Series;
import org.proximityforest.data.SeriesReader;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.ParameterException;

class DataOptionsTest {
  @TempDir Path folder;
  private final StringWriter err = new StringWriter();

  @Command
  static final class Host {
    @Mixin DataOptions data;
  }

  private DataOptions options(String... args) {
    Host host = new Host();
    new CommandLine(host).setErr(new PrintWriter(err)).parseArgs(args);
    return host.data;
  }

  private String file(String text) throws IOException {
    return Files.writeString(folder.resolve("data"), text).toString();
  }

  private String inspect(String text, boolean json, String... args) throws IOException {
    StringWriter out = new StringWriter();
    try (SeriesReader reader = options(args).open(file(text))) {
      DataInspection inspection = new DataInspection(reader, null);
      if (json) {
        inspection.toJson().print(new PrintWriter(out));
      } else {
        inspection.print(new PrintWriter(out));
      }
    }
    return out.toString();
  }

  @Test
  void optionsSettleAWideTable() throws IOException {
    Path file = folder.resolve("data");
    Files.writeString(file, "1:2\n7:1,250:бег:3\n", Charset.forName("windows-1251"));
    String args =
        "--skip-lines 1 --header no --delimiter : --decimal comma --encoding cp1251 --layout wide"
            + " --label-column 3 --ignore-columns first";
    Dataset data = options(args.split(" ")).read(file.toString());
    assertThat(data.series()).containsExactly(Series.of(1.25, 3));
    assertThat(data.classes()).containsExactly("бег");
  }

  @Test
  void optionsSettleALongTable() throws IOException {
    String args = "--id-column a --time-column b --channel-column c --label-column e";
    String file = file("a,b,c,d,e\n1,1,x,5,A\n1,0,x,6,A\n1,0,y,7,A\n1,1,y,8,A\n");
    assertThat(options(args.split(" ")).read(file).series())
        .containsExactly(Series.ofChannels(new double[] {6, 5}, new double[] {7, 8}));
  }

  @ParameterizedTest
  @CsvSource({
    "--header=maybe, yes or no",
    "--delimiter=7, delimiter cannot be '7'",
    "--delimiter=tabs, one character",
    "--encoding=klingon, windows-1250",
    "--skip-lines=-1, cannot be -1",
    "--no-labels --label-column=1, contradict"
  })
  void aBadValueIsAWrongCall(String args, String message) {
    assertThatThrownBy(() -> options(args.split(" ")).read("data"))
        .isInstanceOf(ParameterException.class)
        .hasMessageContaining(message);
  }

  @Test
  void standardInputIsReadOnce() throws IOException {
    InputStream original = System.in;
    System.setIn(new ByteArrayInputStream("A,1,2\n".getBytes(UTF_8)));
    try {
      DataOptions data = options();
      assertThat(data.read("-").series()).containsExactly(Series.of(1, 2));
      assertThatThrownBy(() -> data.read("-")).hasMessageContaining("only one file");
    } finally {
      System.setIn(original);
    }
  }

  @Test
  void aNoticeIsPrintedOnce() throws IOException {
    DataOptions data = options();
    String file = file("A,1,?,2\nB,?,1,2\n");
    data.read(file);
    data.read(file);
    assertThat(err.toString())
        .hasLineCount(2)
        .contains(file, "2 missing values", "read as 2 series");
  }

  @Test
  void inspectionShowsHowAFileWasUnderstood() throws IOException {
    String text = "id;a;b;c;label\n1;0,5;?;2;10\n2;1,5;3;;9\n3;1;2;3;10\n";
    assertThat(inspect(text, false).replaceAll(" +", " ").lines())
        .contains(
            "Format CSV, wide",
            "Delimiter semicolon",
            "Decimal comma",
            "Label column 5 ('label')",
            "Id column 1 ('id')",
            "Length 2 to 3",
            "First series 0.5, NaN, 2.0")
        .endsWith("9 1", "10 2");
    JsonObject json = JsonParser.parseString(inspect(text, true)).getAsJsonObject();
    assertThat(json.get("series").getAsInt()).isEqualTo(3);
    assertThat(json.get("missingValues").getAsInt()).isEqualTo(1);
    assertThat(json.get("classCounts").toString()).isEqualTo("{\"9\":1,\"10\":2}");
  }

  @Test
  void inspectionNeedsNoLabels() throws IOException {
    assertThat(inspect("0.5,1,2,3,4.5\n", false, "--no-labels").replaceAll(" +", " ").lines())
        .contains("Label none", "Unlabelled 1", "First series 0.5, 1.0, 2.0, ..., 4.5");
  }
}

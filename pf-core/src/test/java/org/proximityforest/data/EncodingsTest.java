package org.proximityforest.data;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.proximityforest.data.Reading.DEFAULTS;
import static org.proximityforest.data.Reading.read;
import static org.proximityforest.data.Reading.refusal;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EncodingsTest {
  private static final String TEXT = "größer,0.5,1.5\n€,2.5,0.5\n";
  private static final String EXPECTED = "größer=0.5 1.5; €=2.5 0.5";

  @ParameterizedTest
  @CsvSource({
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-32LE,true",
    "UTF-32BE,true",
    "UTF-8,false",
    "UTF-16LE,false",
    "UTF-16BE,false",
    "windows-1252,false"
  })
  void theEncodingIsToldFromTheBytes(Charset encoding, boolean marked) throws IOException {
    for (String lineEnd : List.of("\n", "\r\n", "\r")) {
      byte[] bytes = ((marked ? "\ufeff" : "") + TEXT.replace("\n", lineEnd)).getBytes(encoding);
      assertThat(read(bytes, DEFAULTS).series()).isEqualTo(EXPECTED);
      assertThat(read(gzip(bytes), DEFAULTS).series()).isEqualTo(EXPECTED);
      assertThat(Reading.show(Datasets.read(trickle(bytes), "f", DEFAULTS))).isEqualTo(EXPECTED);
    }
  }

  @Test
  void aGuessedCodePageIsReportedAndCanBeNamed() {
    Charset cyrillic = Charset.forName("windows-1251");
    byte[] bytes = "a,0.5\nбег,1.5\n".getBytes(cyrillic);
    assertThat(read(bytes, DEFAULTS).notices())
        .singleElement()
        .asString()
        .contains("line 2", "`encoding`");
    assertThat(read(bytes, DEFAULTS.encoding(cyrillic)).series()).isEqualTo("a=0.5; бег=1.5");
    assertThat(refusal(() -> read(bytes, DEFAULTS.encoding(UTF_8))))
        .contains("line 2", "not valid UTF-8");
  }

  @Test
  void linesAreCountedWhateverTheirEnds() {
    byte[] bytes = "A,1,2\r\n\r\nB,1,2\rA,1,2\n\nB,x,2".getBytes(UTF_8);
    assertThatThrownBy(() -> Datasets.read(trickle(bytes), "f", DEFAULTS))
        .hasMessageStartingWith("f, line 6:");
  }

  @Test
  void joinedFilesAreReadToTheEnd() throws IOException {
    ByteArrayOutputStream joined = new ByteArrayOutputStream();
    joined.write(gzip(("\ufeff" + TEXT).getBytes(UTF_8)));
    joined.write(gzip(("\ufeff" + TEXT).getBytes(UTF_8)));
    assertThat(Reading.show(Datasets.read(trickle(joined.toByteArray()), "f", DEFAULTS)))
        .isEqualTo(EXPECTED + "; " + EXPECTED);
  }

  @Test
  void gzipThatIsCutOffAnywhereIsRefused() throws IOException {
    byte[] whole = gzip(TEXT.getBytes(UTF_8));
    for (int length = 2; length < whole.length; length++) {
      byte[] cut = Arrays.copyOf(whole, length);
      assertThat(refusal(() -> read(cut, DEFAULTS))).contains("cut off or damaged");
    }
  }

  @Test
  void otherKindsOfFileAreNamed(@TempDir Path folder) {
    assertThat(refusal("PAR1\025\0")).contains("Parquet");
    assertThat(refusal("\0\0\0\1abc\0\0")).contains("binary");
    byte[] model = {(byte) 0x89, 'P', 'F', 'M', 0};
    assertThat(refusal(() -> read(model, DEFAULTS))).contains("model file");
    assertThat(refusal(" \n\n")).contains("empty");
    assertThat(refusal("# nothing\n")).contains("no series");
    assertThat(refusal("label,a,b\n")).contains("no series");
    assertThatThrownBy(() -> Datasets.read(folder)).hasMessageContaining("folder");
  }

  @Test
  void anInterruptionStopsReading() {
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> read(TEXT)).isInstanceOf(CancellationException.class);
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
  }

  private static byte[] gzip(byte[] bytes) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (GZIPOutputStream out = new GZIPOutputStream(packed)) {
      out.write(bytes);
    }
    return packed.toByteArray();
  }

  /** Returns a stream that, like a slow pipe, gives one byte at a time and promises none. */
  private static InputStream trickle(byte[] bytes) {
    return new FilterInputStream(new ByteArrayInputStream(bytes)) {
      @Override
      public int read(byte[] into, int offset, int length) throws IOException {
        return super.read(into, offset, Math.min(length, 1));
      }

      @Override
      public int available() {
        return 0;
      }
    };
  }
}

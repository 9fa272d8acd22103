package org.proximityforest.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.proximityforest.data.Reading.DEFAULTS;
import static org.proximityforest.data.Reading.dataset;
import static org.proximityforest.data.Reading.like;
import static org.proximityforest.data.Reading.read;
import static org.proximityforest.data.Reading.refusal;
import static org.proximityforest.data.Reading.windows;

import com.google.common.primitives.Bytes;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WavTest {
  private static String sound(byte[] file) {
    return read(Packing.zip(Map.of("a/1.wav", file, "b/1.wav", file)), DEFAULTS)
        .series()
        .replaceFirst(";.*", "");
  }

  @ParameterizedTest
  @CsvSource({
    "1, 8, 00c0",
    "1, 16, 00800040",
    "1, 24, 000080000040",
    "1, 32, 0000008000000040",
    "3, 32, 000080bf0000003f",
    "3, 64, 000000000000f0bf000000000000e03f"
  })
  void everyDepthHasOneScale(int tag, int bits, String hex) {
    byte[] samples = HexFormat.of().parseHex(hex);
    assertThat(sound(Packing.wav(tag, 1, 8000, bits, samples))).isEqualTo("a=-1 0.5");
    assertThat(sound(Packing.wav(tag, 2, 8000, bits, Bytes.concat(samples, samples))))
        .isEqualTo("a=-1 -1|0.5 0.5");
  }

  @Test
  void ratesMustAgreeWithOneAnotherAndWithTheModel() {
    byte[] slow = Packing.wav(1, 1, 8000, 8, new byte[2]);
    byte[] fast = Packing.wav(1, 1, 16000, 8, new byte[2]);
    assertThat(refusal(() -> read(Packing.zip(Map.of("a/1.wav", slow, "b/1.wav", fast)), DEFAULTS)))
        .contains("b/1.wav", "16000 Hz", "8000 Hz");
    ReadOptions model = like(Packing.zip(Map.of("a/1.wav", slow, "b/1.wav", slow)), DEFAULTS);
    assertThat(refusal(() -> read(fast, model))).contains("the training data is 8000 Hz");
  }

  @Test
  void aLongFileNeedsWindowsWhichAreTimedInSeconds() {
    byte[] file = Packing.wav(1, 1, 1000, 8, new byte[1_000_001]);
    assertThat(refusal(() -> sound(file))).contains("`windowSize`");
    Dataset data =
        dataset(Packing.zip(Map.of("a.wav", file)), windows(500_000).files("{label}.wav"));
    assertThat(List.of(data.origin(1).startTime(), data.origin(1).endTime()))
        .containsExactly("500", "999.999");
  }

  @Test
  void whatIsNoPlainSoundIsRefusedByName() {
    assertThat(refusal(() -> sound(Packing.wav(7, 1, 8000, 8, new byte[2]))))
        .contains("compressed");
    assertThat(refusal(() -> sound(Arrays.copyOf(Packing.wav(1, 1, 8000, 8, new byte[9]), 60))))
        .contains("cut off");
    assertThat(refusal("fLaC\0\0\0")).contains("FLAC");
    assertThat(refusal("0" + " ".repeat(167) + "31.01.2412.00.00512 ")).contains("EDF");
    assertThat(refusal("[\n  {\"x\": 1}]")).contains("JSON");
  }
}

package org.proximityforest.cli.terminal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Properties;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StandardStreamTest {
  @ParameterizedTest
  @CsvSource({
    "sun.stderr.encoding, cp437, cp437",
    "sun.stdout.encoding, cp437,",
    "stderr.encoding, cp437, cp437",
    "stderr.encoding, Cp1252,"
  })
  void aWindowsConsoleIsKnownByItsEncoding(String property, String value, String expected) {
    Properties system = new Properties();
    system.setProperty("native.encoding", "Cp1252");
    system.setProperty(property, value);
    assertThat(StandardStream.ERR.consoleEncoding(system)).isEqualTo(expected);
  }
}

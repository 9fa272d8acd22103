package org.proximityforest.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;

/** The outcome of running {@code pf} inside the test's JVM. */
record Run(int status, String out, String err) {
  /** Runs a command; paths and numbers may be given as they are. */
  static Run pf(Object... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status =
        Main.run(Arrays.stream(args).map(Object::toString).toArray(String[]::new), out, err);
    return new Run(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  Run succeeded() {
    assertThat(status).as(err).isZero();
    return this;
  }

  /** Asserts the status, and a message with the given parts and no stack trace. */
  void failed(int expectedStatus, String... messageParts) {
    assertThat(err).contains(messageParts).doesNotContain("Exception", "\tat ");
    assertThat(status).as(err).isEqualTo(expectedStatus);
  }

  JsonObject json() {
    return JsonParser.parseString(succeeded().out).getAsJsonObject();
  }
}

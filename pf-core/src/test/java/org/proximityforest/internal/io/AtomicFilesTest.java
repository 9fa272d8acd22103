package org.proximityforest.internal.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class AtomicFilesTest {
  @TempDir Path folder;

  @Test
  void aFailedWriteLeavesTheOldFileAndNothingElse() throws IOException {
    Path file = Files.writeString(folder.resolve("model.pf"), "old");
    AtomicFiles.Content failing =
        out -> {
          out.write(new byte[200_000]);
          throw new IOException("No space left on device");
        };
    assertThatIOException()
        .isThrownBy(() -> AtomicFiles.write(file, failing))
        .withMessageContainingAll("model.pf", "No space left");
    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("model.pf");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void linksAndPermissionsAreKept() throws IOException {
    Path file = Files.writeString(folder.resolve("private"), "old");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
    Path link = Files.createSymbolicLink(folder.resolve("link"), file);
    AtomicFiles.write(link, out -> out.write('x'));
    assertThat(link).isSymbolicLink();
    assertThat(file).hasContent("x");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rw-------");
  }

  @Test
  void badPathsAreFoundWithoutWriting() throws IOException {
    assertThatIOException()
        .isThrownBy(() -> AtomicFiles.checkWritable(folder))
        .withMessageContaining("is a folder");
    assertThatIOException()
        .isThrownBy(() -> AtomicFiles.checkWritable(folder.resolve("no/model.pf")))
        .withMessageContaining("there is no folder");
    AtomicFiles.checkWritable(folder.resolve("model.pf"));
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aDanglingLinkStaysALink() throws IOException {
    Path link = Files.createSymbolicLink(folder.resolve("latest"), Path.of("target"));
    AtomicFiles.write(link, out -> out.write('x'));
    assertThat(link).isSymbolicLink();
    assertThat(folder.resolve("target")).hasContent("x");
    Path circle = Files.createSymbolicLink(folder.resolve("circle"), Path.of("circle"));
    assertThatIOException()
        .isThrownBy(() -> AtomicFiles.checkWritable(circle))
        .withMessageContaining("in a circle");
  }

  @Test
  void replacesAFileInsideAZip() throws IOException {
    try (FileSystem zip =
        FileSystems.newFileSystem(folder.resolve("models.zip"), Map.of("create", "true"))) {
      AtomicFiles.write(zip.getPath("model"), out -> out.write('a'));
      AtomicFiles.write(zip.getPath("model"), out -> out.write('b'));
      assertThat(Files.readString(zip.getPath("model"))).isEqualTo("b");
    }
  }
}

package org.proximityforest.internal.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import com.google.common.io.Closeables;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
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
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "needs links and POSIX permissions")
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
  @EnabledOnOs(OS.WINDOWS)
  void anOpenFileIsAwaitedAndThenNamed() throws IOException {
    Path file = Files.writeString(folder.resolve("labels.csv"), "old");
    InputStream reader = new FileInputStream(file.toFile());
    assertThatIOException()
        .isThrownBy(() -> AtomicFiles.checkWritable(file))
        .withMessageStartingWith(file + ": is open in another program");
    assertThatIOException()
        .isThrownBy(() -> AtomicFiles.write(file, out -> out.write('x')))
        .withMessageStartingWith(file + ": is open in another program");
    assertThat(file).hasContent("old");

    CompletableFuture.delayedExecutor(300, TimeUnit.MILLISECONDS)
        .execute(() -> Closeables.closeQuietly(reader));
    AtomicFiles.write(file, out -> out.write('x'));
    assertThat(file).hasContent("x");
    assertThat(folder.toFile().list()).containsExactly("labels.csv");
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "only an administrator may make links")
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

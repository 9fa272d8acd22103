package org.proximityforest.spark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.spark.ml.util.DefaultParamsReader$;
import org.apache.spark.ml.util.DefaultParamsWriter;
import org.apache.spark.ml.util.MLReader;
import org.apache.spark.ml.util.MLWriter;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.Metadata;
import org.apache.spark.sql.types.MetadataBuilder;
import org.proximityforest.forest.internal.pool.ForestSettings;
import org.proximityforest.model.ModelFileException;
import scala.Option;

/** A saved model: Spark's own metadata, the labels in Spark's order, and an ordinary model file. */
final class ModelFolder {
  private static final String FOREST = "forest.pf";
  private static final String LABELS = "labels.json";
  private static final String LABELS_KEY = "labels";

  private ModelFolder() {}

  private static FileSystem fileSystem(String folder, SparkSession session) throws IOException {
    return new Path(folder).getFileSystem(session.sessionState().newHadoopConf());
  }

  static final class Writer extends MLWriter {
    private final ProximityForestModel model;
    private final ForestBytes forest;

    Writer(ProximityForestModel model, ForestBytes forest) {
      this.model = model;
      this.forest = forest;
    }

    @Override
    public void saveImpl(String folder) {
      DefaultParamsWriter.saveMetadata(model, folder, sparkSession());
      String[] labels = model.labels().toArray(String[]::new);
      String json = new MetadataBuilder().putStringArray(LABELS_KEY, labels).build().json();
      write(folder, LABELS, out -> out.write(json.getBytes(UTF_8)));
      write(folder, FOREST, forest::writeTo);
    }

    private void write(String folder, String name, ForestBytes.Source content) {
      try (OutputStream out = fileSystem(folder, sparkSession()).create(new Path(folder, name))) {
        content.writeTo(out);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  static final class Reader extends MLReader<ProximityForestModel> {
    @Override
    public ProximityForestModel load(String folder) {
      var metadata =
          DefaultParamsReader$.MODULE$.loadMetadata(
              folder, sparkSession(), ProximityForestModel.class.getName());
      try (InputStream labels = open(folder, LABELS);
          InputStream bytes = open(folder, FOREST)) {
        Metadata json = Metadata.fromJson(new String(labels.readAllBytes(), UTF_8));
        ForestBytes forest = ForestBytes.writtenBy(bytes::transferTo);
        // A damaged file is refused here, and not later in a task.
        ForestSettings settings = ForestSettings.parse(forest.get().specification());
        Classes classes = new Classes(List.of(json.getStringArray(LABELS_KEY)));
        ProximityForestModel model = new ProximityForestModel(metadata.uid(), forest, classes);
        metadata.getAndSetParams(model.trainedWith(settings), Option.empty());
        return model;
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      } catch (UncheckedIOException e) {
        if (e.getCause() instanceof ModelFileException cause) {
          throw new UncheckedIOException(
              new Path(folder, FOREST) + ": " + cause.getMessage(), cause);
        }
        throw e;
      }
    }

    private InputStream open(String folder, String name) throws IOException {
      return fileSystem(folder, sparkSession()).open(new Path(folder, name));
    }
  }
}

import java.nio.file.Path;
import org.proximityforest.Classifiers;
import org.proximityforest.data.Dataset;
import org.proximityforest.data.Datasets;
import org.proximityforest.forest.ProximityForest;
import org.proximityforest.model.Classifier;
import org.proximityforest.model.Prediction;

public class Example {
  public static void main(String[] args) throws Exception {
    Dataset train = Datasets.read(Path.of(args[0]));
    ProximityForest forest = ProximityForest.plus().seed(1).fit(train);
    forest.save(Path.of("model.pf"));

    Classifier model = Classifiers.load(Path.of("model.pf"));
    Dataset test = Datasets.read(Path.of(args[1]));
    // One batch is much faster than one series at a time.
    for (Prediction prediction : model.predict(test.series())) {
      System.out.println(prediction.label());
    }
  }
}

import java.nio.file.Path;
import java.util.List;
import org.proximityforest.Classifiers;
import org.proximityforest.data.Dataset;
import org.proximityforest.data.Datasets;
import org.proximityforest.forest.ProximityForest;
import org.proximityforest.model.Classifier;

public class Example {
  public static void main(String[] args) throws Exception {
    Dataset train = Datasets.read(Path.of(args[0]));
    ProximityForest forest = ProximityForest.plus().trees(100).seed(1).fit(train);
    forest.save(Path.of("model.pf"));

    // A model is immutable, so any number of threads may share it.
    Classifier model = Classifiers.load(Path.of("model.pf"));
    Dataset test = Datasets.read(Path.of(args[1]));
    List<String> labels =
        test.series().parallelStream().map(series -> model.predict(series).label()).toList();
    labels.forEach(System.out::println);
  }
}

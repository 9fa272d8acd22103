import org.proximityforest.distances.Vectorization;

public class WhichPath {
  public static void main(String[] args) {
    System.out.println(Vectorization.describe());
  }
}

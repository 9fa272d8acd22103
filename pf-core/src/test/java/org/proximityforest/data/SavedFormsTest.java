package org.proximityforest.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.proximityforest.data.Reading.DEFAULTS;
import static org.proximityforest.data.Reading.read;
import static org.proximityforest.data.Reading.stream;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Random datasets, saved in random mixes of the ways people save tables. */
class SavedFormsTest {
  @Test
  void aTableIsReadRightOrNamesTheOptionThatSettlesIt() {
    Random random = new Random(1);
    for (int trial = 0; trial < 150; trial++) {
      Form form = new Form(random);
      String text = form.write();
      ReadOptions model = DEFAULTS.expecting(form.data.shape(), form.data.classes());
      for (ReadOptions options : List.of(DEFAULTS, model)) {
        try {
          assertThat(read(text, options).series()).as(text).isEqualTo(Reading.show(form.data));
          assertThat(stream(text, options).series()).as(text).isEqualTo(Reading.show(form.data));
        } catch (DataException e) {
          assertThat(form.indexed && form.header == Header.NONE).as("%s%n%s", e, text).isTrue();
          assertThat(e).hasMessageMatching(".*`(ignoreColumns|labelColumn)`.*");
          assertThat(read(text, options.ignoreColumns("first")).series())
              .as(text)
              .isEqualTo(Reading.show(form.data));
        }
      }
    }
  }

  private enum Header {
    NONE,
    NAMED,
    UNUSUAL_NAME,
    NUMBERS
  }

  private static final class Form {
    final Dataset data;
    final Header header;
    final boolean indexed;
    private final String delimiter;
    private final boolean labelFirst;
    private final boolean quoted;
    private final boolean decimalComma;
    private final boolean titled;

    Form(Random random) {
      data = dataset(random);
      delimiter = List.of(",", ";", "\t", ", ", " ").get(random.nextInt(5));
      header = List.of(Header.values()).get(random.nextInt(4));
      indexed = random.nextInt(3) == 0;
      labelFirst = random.nextBoolean();
      quoted = random.nextInt(4) == 0;
      decimalComma = (quoted || !delimiter.contains(",")) && random.nextInt(3) == 0;
      titled = random.nextInt(4) == 0;
    }

    private static Dataset dataset(Random random) {
      List<String> classes =
          List.of(
                  List.of("1", "2"),
                  List.of("-1", "1"),
                  List.of("0", "1", "2"),
                  List.of("up", "down"))
              .get(random.nextInt(4));
      double scale = random.nextBoolean() ? 1 : 100;
      double[][] values = new double[10 + random.nextInt(20)][4 + random.nextInt(20)];
      String[] labels = new String[values.length];
      for (int i = 0; i < values.length; i++) {
        Arrays.setAll(values[i], t -> (random.nextInt(2000) - 1000) / scale);
        labels[i] = classes.get(i * classes.size() / values.length);
      }
      return Dataset.of(values, labels);
    }

    String write() {
      StringBuilder text = new StringBuilder(titled ? "Measurements\n\n" : "");
      int length = data.shape().maxLength();
      if (header == Header.NUMBERS) {
        List<String> names = IntStream.rangeClosed(0, length).mapToObj(Integer::toString).toList();
        text.append(
            labelFirst
                ? row("", "0", names.subList(1, length + 1))
                : row("", names.get(length), names.subList(0, length)));
      } else if (header != Header.NONE) {
        List<String> names = IntStream.range(0, length).mapToObj(t -> "t" + t).toList();
        text.append(row("", header == Header.NAMED ? "label" : "gesture", names));
      }
      for (int i = 0; i < data.size(); i++) {
        List<String> values =
            Arrays.stream(data.series(i).values(0))
                .mapToObj(value -> Reading.show(value).replace('.', decimalComma ? ',' : '.'))
                .toList();
        text.append(row(Integer.toString(i), data.label(i), values));
      }
      return text.toString();
    }

    private String row(String index, String label, List<String> values) {
      List<String> cells = new ArrayList<>(values);
      cells.add(labelFirst ? 0 : cells.size(), label);
      if (indexed) {
        cells.add(0, index);
      }
      cells.replaceAll(cell -> quoted ? '"' + cell + '"' : cell);
      return String.join(delimiter, cells) + "\n";
    }
  }
}

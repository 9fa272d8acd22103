package org.proximityforest.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.proximityforest.data.Reading.DEFAULTS;
import static org.proximityforest.data.Reading.read;
import static org.proximityforest.data.Reading.refusal;
import static org.proximityforest.data.Reading.stream;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LongTableTest {
  private static final String ROWS = "a,0,1.5,X\na,1,2.5,X\nb,0,3.5,Y\nb,1,4.5,Y\nb,2,0.5,Y\n";
  private static final String HEADER = "id,time,value,label\n";
  private static final ReadOptions MODEL =
      DEFAULTS.expecting(new Shape(1, 2, 3), List.of("X", "Y"));

  @ParameterizedTest
  @ValueSource(
      strings = {
        HEADER + ROWS,
        "Series ID,Time Step,reading,activity\n" + ROWS,
        "patient_id,t,v,class\n" + ROWS,
        HEADER + "a,10,2.5,X\nb,2,0.5,Y\nb,0,3.5,Y\na,9,1.5,X\nb,1,4.5,\n",
        "id,value,label\na,1.5,X\na,2.5,X\nb,3.5,Y\nb,4.5,Y\nb,0.5,Y\n",
        ",id,time,value,label\n0,a,0,1.5,X\n1,a,1,2.5,X\n2,b,0,3.5,Y\n3,b,1,4.5,Y\n4,b,2,0.5,Y\n",
        "id;time;value;label\na;0,5;1,5;X\na;1;2,5;X\nb;0;3,5;Y\nb;1;4,5;Y\nb;2;0,5;Y\n",
        HEADER
            + "a,2024-01-02,2.5,X\na,2023-12-31,1.5,X\nb,2024-10-27T02:30:00+02:00,3.5,Y\n"
            + "b,2024-10-27 01:15:00.002Z,0.5,Y\nb,2024-10-27T02:15:00.001+0100,4.5,Y\n",
      })
  void readsTheSameSeries(String text) {
    assertThat(read(text).series()).isEqualTo("X=1.5 2.5; Y=3.5 4.5 0.5");
    assertThat(stream(text, MODEL)).isEqualTo(read(text));
  }

  @Test
  void channelsAreColumnsOrNamedInAColumn() {
    String expected = "1=1 2|3 4; 2=5 6|NaN 8";
    assertThat(read("id,time,x,y,label\n0,0,1,3,1\n0,1,2,4,1\n1,0,5,,2\n1,1,6,8,2").series())
        .isEqualTo(expected);
    assertThat(
            read("id,time,dim_1,dim_0,label\n0,0,3,1,1\n0,1,4,2,1\n1,0,,5,2\n1,1,8,6,2").series())
        .isEqualTo(expected);
    String melted = "0,y,0,3,1\n0,y,1,4,1\n1,y,1,8,2\n0,x,0,1,1\n0,x,1,2,1\n1,x,0,5,2\n1,x,1,6,2";
    assertThat(read("case_id,dim_id,reading_id,value,label\n" + melted).series())
        .isEqualTo(expected);
  }

  @Test
  void optionsNameTheColumns() {
    String rows = Reading.lines(6, i -> i / 3 + "," + i % 3 + "," + i + ".5," + (i / 3 + 1));
    ReadOptions options = DEFAULTS.idColumn("1").timeColumn("2").labelColumn("last");
    for (String text :
        List.of(rows, "who,when,what,sort\n" + rows, "who,time,what,label\n" + rows)) {
      assertThat(refusal(text)).contains("`idColumn`");
      assertThat(read(text, options).series()).isEqualTo("1=0.5 1.5 2.5; 2=3.5 4.5 5.5");
    }
    assertThat(refusal("id,time,value,sort\n" + rows)).contains("'sort'", "`labelColumn`");
  }

  @Test
  void labelsMayBeLeftOut() {
    assertThat(stream("id,time,value\n" + ROWS.replaceAll(",[XY]", ""), MODEL).series())
        .isEqualTo("1.5 2.5; 3.5 4.5 0.5");
  }

  @Test
  void doubtfulDatesKeepTheOrderOfTheFile() {
    Reading reading = read(HEADER + "a,12/01/2024,1,X\na,01/02/2024,2,X\n");
    assertThat(reading.series()).isEqualTo("X=1 2");
    assertThat(reading.notices())
        .singleElement()
        .asString()
        .contains("12/01/2024", "order of the file");
  }

  @Test
  void contradictionsAreRefused() {
    assertThat(refusal(HEADER + ROWS + "a,2,1,Y")).contains("line 7", "label of series 'a'");
    assertThat(refusal(HEADER + ROWS + "b,2,1,Y")).contains("line 4", "two values for one time");
    assertThat(refusal(HEADER + ROWS + ",3,1,Y")).contains("line 7", "no series id");
    assertThat(refusal(HEADER + ROWS + "b,,1,Y")).contains("line 7", "no time");
  }

  @Test
  void aWideTableWithIdsAndDatesIsNotLong() {
    assertThat(
            read("id,date,label,t0,t1,t2,t3\na,2024-01-01,X,1,2,3,1\nb,2024-01-01,Y,3,2,1,2")
                .series())
        .isEqualTo("X=1 2 3 1; Y=3 2 1 2");
  }

  @Test
  void predictionNeedsTheRowsOfALargeFileToStayGrouped() {
    String text = HEADER + Reading.lines(3000, i -> i / 3 + "," + i % 3 + ",0.5,X");
    assertThat(stream(text, MODEL)).isEqualTo(read(text));
    assertThat(read(text + "0,3,9,X").series()).startsWith("X=0.5 0.5 0.5 9;");
    assertThat(refusal(() -> stream(text + "0,3,9,X", MODEL)))
        .contains("line 3002", "sort the rows");
    String byTime = HEADER + Reading.lines(3000, i -> i % 1500 + "," + i / 1500 + "," + i + ",X");
    assertThat(stream(byTime, MODEL).series()).startsWith("X=0 1500; X=1 1501;");
  }
}

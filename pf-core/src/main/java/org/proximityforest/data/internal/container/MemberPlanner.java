package org.proximityforest.data.internal.container;

import static org.proximityforest.data.internal.Quotes.quote;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.zip.ZipException;
import org.proximityforest.data.internal.container.ContainerParser.Member;
import org.proximityforest.data.internal.reading.Format;
import org.proximityforest.data.internal.reading.Input;
import org.proximityforest.data.internal.reading.Membership;
import org.proximityforest.data.internal.reading.Planning;
import org.proximityforest.data.internal.reading.SeriesParser;
import org.proximityforest.data.internal.reading.Source;
import org.proximityforest.data.internal.recordings.SensorJoin;

/** Has each file of a folder or an archive planned as it would be alone, when its turn comes. */
public final class MemberPlanner {
  private static final int MOST_LEFT_OUT = 5;

  private final Container container;
  private final Format formats;
  private final Planning planning;
  private final FolderPlanner folder;
  private final FolderPlan plan;
  private final Set<String> leftOut = new HashSet<>();

  private MemberPlanner(Container container, Format formats, Planning planning) throws IOException {
    this.container = container;
    this.formats = formats;
    this.planning = planning;
    folder = new FolderPlanner(container, planning);
    plan = folder.plan;
  }

  /** The parser takes over the container. The formats must take any input. */
  public static SeriesParser open(
      Container container, String kind, Format formats, Planning planning) throws IOException {
    MemberPlanner planner = new MemberPlanner(container, formats, planning);
    Member first = planner.open(planner.plan.recordings().get(0));
    boolean labelsInFiles = planner.plan.takesLabelsOf(first.parser());
    planner.describe(kind, first, labelsInFiles);
    return new ContainerParser(
        container,
        planner.plan,
        first,
        planner::open,
        planner.folder.advise(labelsInFiles),
        planning);
  }

  private void describe(String kind, Member member, boolean labelsInFiles) {
    Map<String, String> first = member.source().description();
    first.remove("ignored");
    first.forEach(planning::describe);
    planning.describe(
        "format",
        kind
            + " of "
            + plan.files()
            + (plan.files() == 1 ? " file" : " files")
            + ": "
            + first.get("format"));
    if (plan.labelling() == Membership.Labelling.PATTERN) {
      if (member.parser().hasLabels()) {
        planning.leaveOut("the labels in " + first.getOrDefault("label", "the files"));
      }
      planning.describe("label", "the files' paths");
    } else if (!labelsInFiles && plan.labelling() != Membership.Labelling.CONTENT) {
      planning.describe("label", "the subfolders' names");
      planning.describe(Source.GUESS, "nothing else holds labels");
    }
  }

  private Member open(FolderPlan.Recording recording) throws IOException {
    String only = recording.bySensor().get("");
    if (only != null) {
      return open(only, "");
    }
    Planning joined =
        new Planning(planning, recording.path(), new Membership(plan.labelling(), "", () -> ""));
    SensorJoin join = new SensorJoin(joined);
    for (Map.Entry<String, String> sensor : recording.bySensor().entrySet()) {
      Member file = open(sensor.getValue(), sensor.getKey());
      try (file) {
        join.add(sensor.getKey(), file.parser());
      } catch (ZipException | EOFException e) {
        throw file.source().damagedGzip();
      }
      file.source()
          .description()
          .forEach(
              (aspect, finding) ->
                  joined.describe(
                      aspect,
                      finding.equals("none")
                          ? joined.description().getOrDefault(aspect, finding)
                          : finding));
    }
    joined.forget("values");
    joined.describe("sensors", quote(recording.bySensor().keySet()));
    return new Member(joined, () -> {}, join);
  }

  private Member open(String path, String sensor) throws IOException {
    Planning inside =
        new Planning(
            planning, path, new Membership(plan.labelling(), sensor, () -> folder.adviceOn(path)));
    InputStream stream = container.open(path);
    try {
      Member file =
          new Member(
              inside,
              stream,
              Objects.requireNonNull(
                  formats.open(Input.of(stream, /* live= */ false, inside), inside)));
      String ignored = inside.description().get("ignored");
      if (ignored != null && leftOut.size() < MOST_LEFT_OUT && leftOut.add(ignored)) {
        planning.leaveOut(ignored);
      }
      return file;
    } catch (ZipException | EOFException e) {
      stream.close();
      throw inside.damagedGzip();
    } catch (IOException | RuntimeException e) {
      stream.close();
      throw e;
    }
  }
}

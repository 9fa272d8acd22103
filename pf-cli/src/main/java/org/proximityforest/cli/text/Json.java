package org.proximityforest.cli.text;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A JSON object that keeps its members in the order they were put. */
public final class Json {
  private final Map<String, @Nullable Object> members = new LinkedHashMap<>();

  /**
   * Sets a member to text, a number, a boolean, null, another object, or a map or iterable of them.
   * NaN becomes null.
   */
  public Json put(String name, @Nullable Object value) {
    members.put(name, value);
    return this;
  }

  /** Prints the object on one line, so that the output of several runs is JSON Lines. */
  public void print(PrintWriter out) throws IOException {
    write(this, new JsonWriter(out));
    out.println();
  }

  private static void write(@Nullable Object value, JsonWriter writer) throws IOException {
    if (value == null || (value instanceof Double number && !Double.isFinite(number))) {
      writer.nullValue();
    } else if (value instanceof Json object) {
      write(object.members, writer);
    } else if (value instanceof Map<?, ?> map) {
      writer.beginObject();
      for (Map.Entry<?, ?> member : map.entrySet()) {
        write(member.getValue(), writer.name(member.getKey().toString()));
      }
      writer.endObject();
    } else if (value instanceof Iterable<?> elements) {
      writer.beginArray();
      for (Object element : elements) {
        write(element, writer);
      }
      writer.endArray();
    } else if (value instanceof Number number) {
      writer.value(number);
    } else if (value instanceof Boolean flag) {
      writer.value(flag);
    } else {
      writer.value(value.toString());
    }
  }
}

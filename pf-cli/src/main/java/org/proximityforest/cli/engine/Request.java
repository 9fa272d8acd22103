package org.proximityforest.cli.engine;

import com.google.common.primitives.Ints;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.proximityforest.data.DataException;

/**
 * The named arguments of one call. Python leaves out those that are None.
 *
 * @param refusal what was wrong with its series, if anything
 */
record Request(Map<String, Object> arguments, @Nullable DataException refusal) {
  boolean has(String name) {
    return arguments.containsKey(name);
  }

  <T> T get(String name, Class<T> type) {
    return type.cast(Objects.requireNonNull(arguments.get(name), name));
  }

  String text(String name) {
    return get(name, String.class);
  }

  int integer(String name) {
    return Ints.saturatedCast(get(name, Long.class));
  }

  /** Returns none for an absent one. */
  <T> List<T> list(String name, Class<T> type) {
    return ((List<?>) arguments.getOrDefault(name, List.of())).stream().map(type::cast).toList();
  }

  /** Returns none for an absent one. */
  <T> Map<String, T> map(String name, Class<T> type) {
    Map<String, T> map = new LinkedHashMap<>();
    ((Map<?, ?>) arguments.getOrDefault(name, Map.of()))
        .forEach((key, value) -> map.put((String) key, type.cast(value)));
    return map;
  }

  /** Returns an argument that has named parts itself. */
  Request part(String name) {
    return new Request(map(name, Object.class), null);
  }
}

package org.proximityforest.cli.invocation;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import org.proximityforest.distances.CustomDistance;

/** Users' own distances, from the jars and folders that an environment variable lists. */
public final class CustomDistances {
  public static final String VARIABLE = "PF_CLASSPATH";

  private CustomDistances() {}

  /** Lets this thread, and those that it starts, find the distances on a class path. */
  public static void install(String classPath) throws IOException {
    List<URL> urls = new ArrayList<>();
    for (String entry : classPath.split(File.pathSeparator, -1)) {
      if (entry.isEmpty()) {
        continue;
      }
      if (!Files.exists(Path.of(entry))) {
        throw new IOException(VARIABLE + " names " + entry + ", but there is no such file");
      }
      urls.add(Path.of(entry).toUri().toURL());
    }
    ClassLoader loader =
        new URLClassLoader(urls.toArray(URL[]::new), CustomDistances.class.getClassLoader());
    Thread.currentThread().setContextClassLoader(loader);
    try {
      ServiceLoader.load(CustomDistance.class).forEach(CustomDistance::name);
    } catch (ServiceConfigurationError | LinkageError e) {
      throw new IOException(VARIABLE + " has a distance that does not load: " + e.getMessage(), e);
    }
  }
}

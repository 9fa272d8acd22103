package org.proximityforest.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.proximityforest.spark.Frames.LOOPBACK;

import com.google.common.base.Splitter;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.spark.launcher.JavaModuleOptions;
import org.apache.spark.sql.SparkSession;
import org.proximityforest.testing.Program;
import org.proximityforest.testing.SharedData;

/** A standalone master and its workers, each a process on 127.0.0.1, run from Maven's jars. */
final class Cluster {
  static final Path JAR = SharedData.projectRoot().resolve("pf-spark/target/pf-spark.jar");

  /** Starts a JVM in half the time, at the price of the vector path. */
  static final String QUICK_START = "-XX:TieredStopAtLevel=1";

  private static final Duration PATIENCE = Duration.ofMinutes(10);
  private static final Pattern MASTER_URL = Pattern.compile("master at (spark://\\S+)\\s");

  private final Path home;
  private final List<Process> processes = new ArrayList<>();
  private String url;

  /** Lays out an installation that has Spark's jars and none of this project's. */
  Cluster(Path home) throws IOException {
    this.home = home;
    Path jars = Files.createDirectories(home.resolve("jars"));
    Files.createFile(home.resolve("RELEASE"));
    for (String entry :
        Splitter.on(File.pathSeparator).split(System.getProperty("java.class.path"))) {
      Path jar = Path.of(entry);
      if (entry.endsWith(".jar") && !jar.getFileName().toString().startsWith("pf-")) {
        Files.createSymbolicLink(jars.resolve(jar.getFileName()), jar);
      }
    }
    Path tether = Path.of(Tethered.class.getName().replace('.', '/') + ".class");
    Files.createDirectories(home.resolve(tether).getParent());
    Files.copy(JAR.resolveSibling("test-classes").resolve(tether), home.resolve(tether));
  }

  void start(int workers, int coresEach) throws Exception {
    Path log = daemon("org.apache.spark.deploy.master.Master");
    await("the master starts; see " + log, () -> findUrl(log));
    for (int i = 0; i < workers; i++) {
      daemon(
          "org.apache.spark.deploy.worker.Worker",
          "--cores",
          coresEach,
          "--memory",
          "4g",
          "--work-dir",
          home.resolve("work" + i),
          url);
    }
  }

  private boolean findUrl(Path log) throws IOException {
    assertThat(processes.get(0).isAlive()).as(Files.readString(log)).isTrue();
    Matcher match = MASTER_URL.matcher(Files.readString(log));
    url = match.find() ? match.group(1) : null;
    return url != null;
  }

  private Path daemon(String mainClass, Object... args) throws IOException {
    Path log = home.resolve("daemon" + processes.size() + ".log");
    processes.add(
        java()
            .and(Tethered.class.getName(), mainClass)
            .and("--host", LOOPBACK, "--port", 0, "--webui-port", 0)
            .and(args)
            .startLogging(log));
    return log;
  }

  private Program java() {
    String classPath = home.resolve("jars") + File.separator + "*" + File.pathSeparator + home;
    return Program.in(home, Program.JAVA, "-Xmx512m", "-XX:+UseSerialGC", QUICK_START)
        .and((Object[]) JavaModuleOptions.defaultModuleOptionArray())
        .and("-Dspark.master.rest.enabled=false", "-cp", classPath)
        .with("SPARK_HOME", home)
        .with("SPARK_SCALA_VERSION", "2.13")
        .with("SPARK_LOCAL_DIRS", home)
        .with("SPARK_LOCAL_IP", LOOPBACK);
  }

  /** Returns a session with its driver in this JVM, once each worker has an executor. */
  SparkSession session(String executorOptions) throws Exception {
    SparkSession spark =
        Frames.session(url)
            .config("spark.jars", JAR.toString())
            .config("spark.executor.extraJavaOptions", executorOptions)
            .getOrCreate();
    // The driver counts as one, as the master does among the processes.
    await(
        "the executors start",
        () -> spark.sparkContext().statusTracker().getExecutorInfos().length == processes.size());
    return spark;
  }

  /** Returns spark-submit with options for one executor, ready for further arguments. */
  Program submit() {
    return java()
        .and("org.apache.spark.deploy.SparkSubmit", "--master", url)
        .and("--total-executor-cores", 1)
        .and("--conf", "spark.ui.enabled=false")
        .and("--conf", "spark.driver.host=" + LOOPBACK)
        .and("--conf", "spark.executor.extraJavaOptions=" + QUICK_START);
  }

  /** Kills the first worker's executor as a crash would, with no chance to tidy up. */
  void killAnExecutor() {
    processes.get(1).children().forEach(ProcessHandle::destroyForcibly);
  }

  /** Ends the master, the workers and their executors, and waits until they are gone. */
  void stop() throws Exception {
    List<ProcessHandle> all = new ArrayList<>();
    for (Process process : processes) {
      // A worker that is asked to end starts no new executor, and ends its own.
      process.descendants().forEach(all::add);
      all.add(process.toHandle());
      process.destroy();
    }
    try {
      await("the cluster stops", () -> processes.stream().noneMatch(Process::isAlive));
    } finally {
      all.forEach(ProcessHandle::destroyForcibly);
    }
  }

  static void await(String what, Callable<Boolean> condition) throws Exception {
    Instant deadline = Instant.now().plus(PATIENCE);
    while (!condition.call()) {
      assertThat(Instant.now()).as(what).isBefore(deadline);
      Thread.sleep(100);
    }
  }
}

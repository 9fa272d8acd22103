package org.proximityforest.distances.internal.kernels;

import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Decides once whether the Vector API can be used. Only generated classes link against the
 * incubator module, and none is loaded before this has found it.
 */
public final class VectorSupport {
  private static final String MODULE = "jdk.incubator.vector";

  private static final VectorSupport INSTANCE = detect();

  /**
   * Whether screens multiply and add in one operation, which is very slow without hardware for it.
   * Only x86 processors older than AVX2 lack that.
   */
  static final boolean FUSES = bits() >= 256 || "aarch64".equals(System.getProperty("os.arch"));

  private static final Set<VectorKernel<?>> overdue = ConcurrentHashMap.newKeySet();

  private final int bits;
  private final String description;

  private VectorSupport(int bits, String description) {
    this.bits = bits;
    this.description = description;
  }

  /** Returns the width of a vector, or 0 if none can be used. */
  public static int bits() {
    return INSTANCE.bits;
  }

  public static String describe() {
    Set<String> scalar = new TreeSet<>();
    for (VectorKernel<?> kernel : overdue) {
      scalar.add(kernel.work);
    }
    return INSTANCE.description
        + (scalar.isEmpty()
            ? ""
            : ", but "
                + String.join(" and ", scalar)
                + " are scalar until their kernels are compiled");
  }

  /** Notes whether the last attempt to compile a kernel took too long. */
  static void setOverdue(VectorKernel<?> kernel, boolean late) {
    if (late) {
      overdue.add(kernel);
    } else {
      overdue.remove(kernel);
    }
  }

  private static VectorSupport detect() {
    if (VectorMode.CURRENT == VectorMode.OFF) {
      return new VectorSupport(0, "scalar (PF_VECTOR=off)");
    }
    String vm = System.getProperty("java.vm.info", "").toLowerCase(Locale.ROOT);
    if (vm.contains("interpreted") || vm.contains("emulated-client")) {
      return fallBack("the JVM's optimising compiler is turned off");
    }
    if (ModuleLayer.boot().findModule(MODULE).isEmpty() && !loadModule()) {
      return fallBack("start Java with --add-modules " + MODULE + " to run several times faster");
    }
    // On the module path, a module reads only what it requires, and this one is optional.
    ModuleLayer.boot().findModule(MODULE).ifPresent(VectorSupport.class.getModule()::addReads);
    try {
      int bits = Lanes.FLOAT.newGrid().lanes * Float.SIZE;
      return Lanes.FLOAT.fitIn(bits)
          ? new VectorSupport(bits, "vector (" + bits + "-bit)")
          : fallBack("this processor's vectors are too narrow");
    } catch (LinkageError e) {
      return fallBack("this JDK's Vector API does not fit: " + e);
    }
  }

  /**
   * Adds the module to a running JVM, which is the only way for {@code java -jar}. It works if the
   * jar's manifest or the command line exports {@code java.base/jdk.internal.module}.
   */
  private static boolean loadModule() {
    try {
      Class.forName("jdk.internal.module.Modules")
          .getMethod("loadModule", String.class)
          .invoke(null, MODULE);
      return true;
    } catch (ReflectiveOperationException e) {
      return false;
    }
  }

  private static VectorSupport fallBack(String reason) {
    System.getLogger("org.proximityforest")
        .log(System.Logger.Level.WARNING, "Distances use the scalar path: " + reason);
    return new VectorSupport(0, "scalar (" + reason + ")");
  }
}

package org.proximityforest.spark;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;

/** Runs a main class until standard input closes, so that it cannot outlive a killed test. */
final class Tethered {
  private Tethered() {}

  public static void main(String[] args) throws ReflectiveOperationException {
    Thread tether = new Thread(Tethered::exitWithParent);
    tether.setDaemon(true);
    tether.start();
    Object rest = Arrays.copyOfRange(args, 1, args.length);
    Class.forName(args[0]).getMethod("main", String[].class).invoke(null, rest);
  }

  private static void exitWithParent() {
    try {
      System.in.transferTo(OutputStream.nullOutputStream());
      System.exit(0);
    } catch (IOException e) {
      System.exit(1);
    }
  }
}

package org.proximityforest.internal.settings;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.TreeSet;

/** Sets of cost exponents, and how they are written. */
public final class Gammas {
  /** The paper's default set. */
  public static final List<Double> A = of(1 / 2.0, 1 / 1.5, 1, 1.5, 2);

  private static final String LARGE = "1/5,1/4,1/3,1/2,1/1.5,1,1.5,2,3,4,5";
  private static final String DENSE = "1/2,1/1.75,1/1.5,1/1.25,1,1.25,1.5,1.75,2";

  /** Above this, costs overflow on ordinary data. */
  private static final int MAX = 100;

  private static final int MAX_DENOMINATOR = 20;

  private Gammas() {}

  /** Returns the distinct exponents in rising order. */
  public static List<Double> of(double... gammas) {
    TreeSet<Double> sorted = new TreeSet<>();
    for (double gamma : gammas) {
      if (!(gamma > 0 && gamma <= MAX)) {
        throw new IllegalArgumentException(
            "gammas must be above 0 and at most " + MAX + ", but one is " + gamma);
      }
      sorted.add(gamma);
    }
    if (sorted.isEmpty()) {
      throw new IllegalArgumentException("gammas must not be empty");
    }
    return List.copyOf(sorted);
  }

  /** Reads {@code a}, {@code b}, {@code c}, or a list such as {@code 1/2,1,2}. */
  public static List<Double> parse(String text) {
    return switch (text.strip()) {
      case "a" -> A;
      case "b" -> parse(LARGE);
      case "c" -> parse(DENSE);
      default -> {
        String[] items = text.split(",", -1);
        double[] gammas = new double[items.length];
        for (int i = 0; i < items.length; i++) {
          gammas[i] = parseOne(items[i]);
        }
        yield of(gammas);
      }
    };
  }

  /** Reads a number or a fraction. */
  public static double parseOne(String text) {
    List<Double> parts = new ArrayList<>();
    try {
      for (String part : text.split("/", 2)) {
        parts.add(new BigDecimal(part.strip()).doubleValue());
      }
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException(
          "gammas takes a, b, c or a list such as 1/2,1,2, but has '" + text + "'", e);
    }
    return parts.size() == 1 ? parts.get(0) : parts.get(0) / parts.get(1);
  }

  public static String format(List<Double> gammas) {
    StringJoiner text = new StringJoiner(",");
    for (double gamma : gammas) {
      text.add(format(gamma));
    }
    return text.toString();
  }

  /** Returns text that reads back exactly, such as {@code 1.5} or {@code 2/3}. */
  public static String format(double gamma) {
    String decimal = Decimals.plain(gamma);
    for (int denominator = 2; denominator <= MAX_DENOMINATOR; denominator++) {
      long numerator = Math.round(gamma * denominator);
      String fraction = numerator + "/" + denominator;
      if ((double) numerator / denominator == gamma && fraction.length() + 2 < decimal.length()) {
        return fraction;
      }
    }
    return decimal;
  }
}

package org.proximityforest.distances.generator;

/** The kinds of number that kernels are written for, and how each is spelled in Java. */
enum Arithmetic {
  SCALAR("Scalar", "Double", "Long"),
  DOUBLE_LANES("Double", "Double", "Long"),
  DOUBLE_SCREEN("DoubleScreen", "Double", "Long"),
  FLOAT_LANES("Float", "Float", "Int");

  /** Starts the names of the generated classes. */
  final String prefix;

  /** The element type, as it appears in names such as {@code FloatVector}. */
  final String real;

  private final String integer;

  Arithmetic(String prefix, String real, String integer) {
    this.prefix = prefix;
    this.real = real;
    this.integer = integer;
  }

  /** Returns whether results need only be near the scalar ones, as {@code Tolerance} allows. */
  boolean isScreen() {
    return this == DOUBLE_SCREEN || this == FLOAT_LANES;
  }

  String element() {
    return this == FLOAT_LANES ? "float" : "double";
  }

  String type(boolean isBits) {
    if (this == SCALAR) {
      return isBits ? "long" : "double";
    }
    return (isBits ? integer : real) + "Vector";
  }

  String convert(String name, boolean toBits) {
    if (this == SCALAR) {
      return (toBits ? "Double.doubleToRawLongBits(" : "Double.longBitsToDouble(") + name + ")";
    }
    return name + ".reinterpretAs" + (toBits ? integer : real) + "s()";
  }

  String broadcast(String number) {
    return this == SCALAR
        ? number
        : "%sVector.broadcast(SPECIES, (%s) %s)".formatted(real, element(), number);
  }

  String load(String index) {
    return this == SCALAR
        ? "memory[" + index + "]"
        : real + "Vector.fromArray(SPECIES, memory, " + index + ")";
  }

  /**
   * Tells the JIT a vector's exact class. JDK 17 can lose it in a long method, and then allocates.
   */
  String exactly(String expression, boolean isBits) {
    return this == SCALAR
        ? expression
        : (isBits ? "BITS" : "NUMBERS") + ".cast(" + expression + ")";
  }

  String store(String name, String index) {
    return this == SCALAR
        ? "memory[" + index + "] = " + name + ";"
        : name + ".intoArray(memory, " + index + ");";
  }

  String imports() {
    return this == SCALAR ? "" : "import jdk.incubator.vector.*;";
  }

  String constants() {
    return this == SCALAR
        ? "private static final int LANES = 1;"
        : """
        private static final VectorSpecies<%1$s> SPECIES = %1$sVector.SPECIES_PREFERRED;
          private static final Class<? extends %1$sVector> NUMBERS =
              SPECIES.vectorType().asSubclass(%1$sVector.class);
          private static final Class<? extends %2$sVector> BITS =
              %2$sVector.SPECIES_PREFERRED.vectorType().asSubclass(%2$sVector.class);
          private static final Class<? extends VectorMask<%1$s>> MASKS = SPECIES.maskType();
          private static final int LANES = SPECIES.length();"""
            .formatted(real, integer);
  }
}

package org.proximityforest.distances.generator;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The statements of a method with one loop over columns. An expression is computed once, before the
 * loop if it can be, and not at all if nothing uses it.
 */
final class Code {
  /** A call other than a cast, and for a choice between two spellings only the first. */
  private static final Pattern OPERATION = Pattern.compile("\\.(?!cast)\\w+\\((.* : .*)?");

  private enum Place {
    BEFORE,
    LOOP,
    AFTER
  }

  /** A statement, with the variable that it defines or "" if it is there for its effect. */
  private record Statement(Place place, String defines, String text) {}

  private final Arithmetic arithmetic;
  private final List<Statement> statements = new ArrayList<>();
  private final Map<String, Value> byExpression = new HashMap<>();
  private final Map<Value, Value[]> factors = new HashMap<>();

  private @Nullable Value closestCall;

  Code(Arithmetic arithmetic) {
    this.arithmetic = arithmetic;
  }

  Arithmetic arithmetic() {
    return arithmetic;
  }

  Value multiply(Value a, Value b) {
    Value product = apply(Operation.MULTIPLY, a, b);
    if (arithmetic.isScreen() && product.varies()) {
      factors.put(product, new Value[] {a, b});
    }
    return product;
  }

  /**
   * In a screen, a product and a sum become one operation. It rounds differently, so only there.
   */
  Value add(Value a, Value b) {
    Value[] fused = factors.getOrDefault(a, factors.get(b));
    return fused == null
        ? apply(Operation.ADD, a, b)
        : apply(Operation.MULTIPLY_ADD, fused[0], fused[1], factors.containsKey(a) ? b : a);
  }

  Value apply(Operation operation, Value... operands) {
    boolean scalar = arithmetic == Arithmetic.SCALAR;
    boolean onBits = operation.isOnBits(arithmetic);
    Object[] names = Arrays.stream(operands).map(v -> view(v, onBits).name()).toArray();
    return define(
        (scalar ? operation.scalar : operation.vector).formatted(names),
        onBits,
        Arrays.stream(operands).anyMatch(Value::varies));
  }

  /** Returns the value as bits or as a number. The change of view costs a vector nothing. */
  Value view(Value value, boolean asBits) {
    return value.isBits() == asBits
        ? value
        : define(arithmetic.convert(value.name(), asBits), asBits, value.varies());
  }

  Value number(String expression) {
    return define(arithmetic.broadcast(expression), false, false);
  }

  Value gamma() {
    return number("gamma");
  }

  Value count(int count) {
    return new Value(this, Integer.toString(count), true, false);
  }

  Value load(String index, boolean varies) {
    return define(arithmetic.load(index), false, varies);
  }

  void noteCall(Value room) {
    closestCall = closestCall == null ? room : closestCall.min(room);
  }

  /** Returns the least room by which a comparison in the loop was decided, if a screen made any. */
  @Nullable Value closestCall() {
    return closestCall;
  }

  /** A variable that each column hands to the next, and its value as a column starts. */
  record Carried(String name, Value value) {}

  Carried carry(String name, Value initial) {
    String type = arithmetic.type(initial.isBits());
    statements.add(
        new Statement(Place.BEFORE, "", type + " " + name + " = " + initial.name() + ";"));
    return new Carried(name, define(name, initial.isBits(), true));
  }

  void assign(Carried variable, Value value) {
    String text = variable.name() + " = " + view(value, variable.value().isBits()).name() + ";";
    statements.add(new Statement(Place.LOOP, "", text));
  }

  void store(Value value, String index) {
    statements.add(
        new Statement(Place.LOOP, "", arithmetic.store(view(value, false).name(), index)));
  }

  void storeAfterLoop(Carried variable, String index) {
    boolean isBits = variable.value().isBits();
    String number = arithmetic.exactly(variable.name(), isBits);
    if (isBits) {
      number = arithmetic.exactly(arithmetic.convert(number, false), false);
    }
    statements.add(new Statement(Place.AFTER, "", arithmetic.store(number, index)));
  }

  /** Returns the statements, those that vary inside a loop with the given head. */
  String withLoop(String head) {
    dropUnused();
    return text(Place.BEFORE, 4)
        + ("    " + head + " {\n" + text(Place.LOOP, 6) + "    }\n")
        + text(Place.AFTER, 4);
  }

  /** Returns how many vector operations the compiler will meet. */
  long operations() {
    dropUnused();
    return statements.stream().flatMap(one -> OPERATION.matcher(one.text()).results()).count();
  }

  /** Returns the statements of a method that has no loop. */
  String returning(Value result) {
    statements.add(new Statement(Place.BEFORE, "", "return " + view(result, false).name() + ";"));
    dropUnused();
    return text(Place.BEFORE, 4);
  }

  private Value define(String expression, boolean isBits, boolean varies) {
    return byExpression.computeIfAbsent(
        expression,
        unused -> {
          String name = "v" + statements.size();
          String text =
              arithmetic.type(isBits)
                  + " "
                  + name
                  + " = "
                  + arithmetic.exactly(expression, isBits)
                  + ";";
          statements.add(new Statement(varies ? Place.LOOP : Place.BEFORE, name, text));
          return new Value(this, name, isBits, varies);
        });
  }

  private void dropUnused() {
    StringBuilder later = new StringBuilder();
    for (int i = statements.size() - 1; i >= 0; i--) {
      String name = statements.get(i).defines();
      if (name.isEmpty() || Pattern.compile(name + "\\b").matcher(later).find()) {
        later.append(statements.get(i).text());
      } else {
        statements.remove(i);
      }
    }
  }

  private String text(Place place, int indent) {
    return statements.stream()
        .filter(statement -> statement.place() == place)
        .map(statement -> statement.text().indent(indent))
        .collect(Collectors.joining());
  }
}

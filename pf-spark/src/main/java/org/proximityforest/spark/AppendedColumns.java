package org.proximityforest.spark;

import java.util.ArrayList;
import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.catalyst.expressions.Alias;
import org.apache.spark.sql.catalyst.expressions.Attribute;
import org.apache.spark.sql.catalyst.expressions.AttributeReference;
import org.apache.spark.sql.catalyst.expressions.BoundReference;
import org.apache.spark.sql.catalyst.expressions.CreateNamedStruct;
import org.apache.spark.sql.catalyst.expressions.ExprId;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.GetStructField;
import org.apache.spark.sql.catalyst.expressions.Literal;
import org.apache.spark.sql.catalyst.expressions.NamedExpression;
import org.apache.spark.sql.catalyst.expressions.NamedExpression$;
import org.apache.spark.sql.catalyst.plans.logical.DeserializeToObject;
import org.apache.spark.sql.catalyst.plans.logical.Join;
import org.apache.spark.sql.catalyst.plans.logical.LogicalPlan;
import org.apache.spark.sql.catalyst.plans.logical.MapPartitions;
import org.apache.spark.sql.catalyst.plans.logical.SerializeFromObject;
import org.apache.spark.sql.classic.Dataset$;
import org.apache.spark.sql.classic.SparkSession;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.Metadata;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import scala.Function1;
import scala.Option;
import scala.collection.Iterator;
import scala.collection.immutable.Seq;
import scala.jdk.javaapi.CollectionConverters;

/**
 * Appends columns that a function computes for a whole partition. {@code mapPartitions} would make
 * every column a new one, unknown to the caller's {@code frame.col}, and would change some values
 * by converting them to Java's types and back. So this builds the same plan on Spark's internal
 * rows.
 */
final class AppendedColumns {
  private AppendedColumns() {}

  /**
   * The function maps internal rows of the frame's schema to those of the result's, which extends
   * it.
   */
  static Dataset<Row> of(
      Dataset<?> frame, StructType result, Function1<Iterator<Object>, Iterator<Object>> function) {
    List<Attribute> kept = CollectionConverters.asJava(frame.queryExecution().analyzed().output());
    LogicalPlan input = withNewIds(frame);
    // Fields go by position, since columns may share a name.
    List<Expression> namesAndValues = new ArrayList<>();
    StructType wholeRow = new StructType();
    for (int i = 0; i < result.size(); i++) {
      wholeRow = wholeRow.add("_" + i, result.apply(i).dataType(), result.apply(i).nullable());
      if (i < kept.size()) {
        namesAndValues.add(Literal.create("_" + i, DataTypes.StringType));
        namesAndValues.add(input.output().apply(i));
      }
    }
    Expression packed = new CreateNamedStruct(seq(namesAndValues));
    LogicalPlan rows = new DeserializeToObject(packed, attribute(packed.dataType()), input);
    LogicalPlan mapped = new MapPartitions(function, attribute(wholeRow), rows);
    List<NamedExpression> columns = new ArrayList<>();
    for (int i = 0; i < result.size(); i++) {
      StructField field = result.apply(i);
      columns.add(
          new Alias(
              new GetStructField(new BoundReference(0, wholeRow, false), i, Option.empty()),
              field.name(),
              i < kept.size() ? kept.get(i).exprId() : newId(),
              i < kept.size() ? kept.get(i).qualifier() : seq(List.of()),
              Option.apply(field.metadata()),
              seq(List.of())));
    }
    return Dataset$.MODULE$.ofRows(
        (SparkSession) frame.sparkSession(), new SerializeFromObject(seq(columns), mapped));
  }

  /**
   * The result takes over the ids of the frame's columns, and Spark would rename them if the plan
   * below produced them too. It gives the right side of a self-join new ones; no join is run.
   */
  private static LogicalPlan withNewIds(Dataset<?> frame) {
    return ((Join) frame.crossJoin(frame).queryExecution().analyzed()).right();
  }

  private static Attribute attribute(DataType type) {
    return new AttributeReference("row", type, false, Metadata.empty(), newId(), seq(List.of()));
  }

  private static ExprId newId() {
    return NamedExpression$.MODULE$.newExprId();
  }

  private static <T> Seq<T> seq(List<T> items) {
    return CollectionConverters.asScala(items).toList();
  }
}

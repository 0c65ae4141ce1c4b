package dev.xsdc.examples.spark;

import dev.xsdc.examples.orders.Order;
import java.io.IOException;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/** The job: validates purchase orders, and writes their errors as Parquet. */
public final class ValidateOrders {
  private ValidateOrders() {}

  public static void main(String... args) throws IOException {
    if (args.length != 2 && args.length != 4) {
      System.err.println("usage: FOLDER OUTPUT, or PARQUET_TABLE NAME_COLUMN XML_COLUMN OUTPUT");
      System.exit(2);
    }
    SparkSession spark = SparkSession.builder().appName("Validate orders").getOrCreate();
    DocumentCheck check = DocumentCheck.by(Order.schema());
    Dataset<Row> errors =
        args.length == 2
            ? ErrorRows.ofFolder(spark, args[0], check)
            : ErrorRows.ofColumn(spark.read().parquet(args[0]), args[1], args[2], check);
    errors.write().parquet(args[args.length - 1]);
  }
}

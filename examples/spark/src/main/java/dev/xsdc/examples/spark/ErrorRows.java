package dev.xsdc.examples.spark;

import dev.xsdc.runtime.LimitExceededException;
import dev.xsdc.runtime.ValidationError;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import javax.xml.transform.stream.StreamSource;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.function.FlatMapFunction;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.util.SerializableConfiguration;
import org.jspecify.annotations.Nullable;

/** Turns documents into a table with one row for each error. No document fails the job. */
public final class ErrorRows {
  /** The verdict is "invalid", "refused" (by a limit) or "unreadable". */
  public static final StructType COLUMNS =
      StructType.fromDDL(
          "document STRING, verdict STRING, line INT, column INT, path STRING, code STRING,"
              + " message STRING");

  private static final int FILES_PER_TASK = 1_000;

  private ErrorRows() {}

  /**
   * Checks every file in and below a folder, as a stream. Spark's {@code binaryFile} source would
   * pass over empty files, and fail the job on one that is unreadable or larger than 2 GB.
   */
  public static Dataset<Row> ofFolder(SparkSession spark, String folder, DocumentCheck check)
      throws IOException {
    JavaSparkContext context = JavaSparkContext.fromSparkContext(spark.sparkContext());
    Path root = new Path(folder);
    List<URI> files = new ArrayList<>();
    list(root.getFileSystem(context.hadoopConfiguration()), root, files);
    Broadcast<SerializableConfiguration> hadoop =
        context.broadcast(new SerializableConfiguration(context.hadoopConfiguration()));
    int tasks = Math.max(context.defaultParallelism(), files.size() / FILES_PER_TASK);
    return spark.createDataFrame(
        context
            .parallelize(files, tasks)
            .flatMap(file -> ofFile(new Path(file), hadoop.value().value(), check).iterator()),
        COLUMNS);
  }

  /** Checks a column of strings or bytes, and names each document by another column. */
  public static Dataset<Row> ofColumn(
      Dataset<Row> table, String nameColumn, String xmlColumn, DocumentCheck check) {
    FlatMapFunction<Row, Row> rows = row -> ofCell(row.getString(0), row.get(1), check).iterator();
    return table
        .select(table.col(nameColumn).cast("string"), table.col(xmlColumn))
        .flatMap(rows, Encoders.row(COLUMNS));
  }

  private static void list(FileSystem system, Path folder, List<URI> files) throws IOException {
    for (FileStatus entry : system.listStatus(folder)) {
      if (entry.isDirectory()) {
        list(system, entry.getPath(), files);
      } else {
        files.add(entry.getPath().toUri());
      }
    }
  }

  private static List<Row> ofFile(Path file, Configuration hadoop, DocumentCheck check) {
    try (InputStream bytes = file.getFileSystem(hadoop).open(file)) {
      return ofDocument(file.toString(), new StreamSource(bytes), check);
    } catch (IOException e) {
      return withoutVerdict(file.toString(), "unreadable", e.toString());
    }
  }

  private static List<Row> ofCell(@Nullable String name, @Nullable Object xml, DocumentCheck check)
      throws IOException {
    if (xml instanceof byte[] bytes) {
      return ofDocument(name, new StreamSource(new ByteArrayInputStream(bytes)), check);
    }
    return xml instanceof String text
        ? ofDocument(name, new StreamSource(new StringReader(text)), check)
        : withoutVerdict(name, "unreadable", "the cell holds neither text nor bytes");
  }

  private static List<Row> ofDocument(
      @Nullable String name, StreamSource document, DocumentCheck check) throws IOException {
    try {
      return check.errors(document).stream().map(error -> toRow(name, error)).toList();
    } catch (LimitExceededException e) {
      return withoutVerdict(name, "refused", e.getMessage());
    }
  }

  private static Row toRow(@Nullable String name, ValidationError error) {
    return RowFactory.create(
        name, "invalid", error.line(), error.column(), error.path(), error.code(), error.message());
  }

  private static List<Row> withoutVerdict(
      @Nullable String name, String verdict, @Nullable String message) {
    return List.of(RowFactory.create(name, verdict, null, null, null, null, message));
  }
}

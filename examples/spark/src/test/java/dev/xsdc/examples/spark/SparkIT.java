package dev.xsdc.examples.spark;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.xsdc.examples.orders.Order;
import dev.xsdc.runtime.CompiledSchema;
import dev.xsdc.runtime.Limit;
import dev.xsdc.runtime.ValidationResult;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.function.MapFunction;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerTaskEnd;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Runs on a master and two workers, each with an executor in a process of its own. */
@Timeout(900)
class SparkIT {
  private static final Path ORDERS = Path.of("../orders");
  private static final AtomicLong executorNanos = new AtomicLong();

  private static SparkSession spark;
  private static JavaSparkContext context;
  private static String good;
  private static String bad;

  @TempDir Path folder;

  @BeforeAll
  @Timeout(900)
  static void startTheCluster() throws IOException {
    good = Files.readString(ORDERS.resolve("samples/good.xml"));
    bad = Files.readString(ORDERS.resolve("samples/bad.xml"));
    Path jars = Files.createDirectories(Path.of(System.getenv("SPARK_HOME"), "jars"));
    for (File old : jars.toFile().listFiles()) {
      Files.delete(old.toPath());
    }
    // As on a real cluster, xsdc and the job reach the executors with the application.
    List<String> application = new ArrayList<>();
    int number = 0;
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      if (new File(entry).getName().startsWith("xsd")) {
        application.add(entry);
      } else if (entry.endsWith(".jar")) {
        Files.createSymbolicLink(jars.resolve(number++ + ".jar"), Path.of(entry));
      }
    }
    application.add(testClasses());
    spark =
        SparkSession.builder()
            .master("local-cluster[2,1,1024]")
            .config("spark.jars", String.join(",", application))
            .config("spark.serializer", "org.apache.spark.serializer.KryoSerializer")
            .config("spark.ui.enabled", false)
            .config("spark.master.rest.enabled", false)
            .config("spark.scheduler.minRegisteredResourcesRatio", 1.0)
            .config("spark.scheduler.maxRegisteredResourcesWaitingTime", "10min")
            .config("spark.cores.max", 2)
            .config("spark.sql.shuffle.partitions", 2)
            .getOrCreate();
    context = JavaSparkContext.fromSparkContext(spark.sparkContext());
    spark
        .sparkContext()
        .addSparkListener(
            new SparkListener() {
              @Override
              public void onTaskEnd(SparkListenerTaskEnd task) {
                executorNanos.addAndGet(task.taskMetrics().executorCpuTime());
              }
            });
  }

  private static String testClasses() {
    String jar = new File("target/tests.jar").getAbsolutePath();
    int status =
        java.util.spi.ToolProvider.findFirst("jar")
            .orElseThrow()
            .run(System.out, System.err, "-cf", jar, "-C", "target/test-classes", ".");
    assertThat(status).isEqualTo(0);
    return jar;
  }

  @AfterAll
  static void stopTheCluster() {
    spark.stop();
  }

  @Test
  void twoOtherProcessesDoTheWork() {
    List<Long> processes =
        context
            .parallelize(List.of(1, 2), 2)
            .map(unused -> ProcessHandle.current().pid())
            .collect();

    assertThat(processes).containsNoDuplicates();
    assertThat(processes).doesNotContain(ProcessHandle.current().pid());
  }

  @Test
  void everyBadFileIsARow() throws IOException {
    Path input = Files.createDirectories(folder.resolve("in/March 2026")).getParent();
    Files.writeString(input.resolve("good.xml"), good);
    Files.writeString(input.resolve("March 2026/bad.xml"), bad);
    Files.writeString(input.resolve("cut.xml"), good.substring(0, 300));
    Files.writeString(input.resolve("empty.xml"), "");
    Files.writeString(input.resolve("refused.xml"), tooDeep());
    // Hadoop compares a file with the checksum beside it.
    Files.writeString(input.resolve("damaged.xml"), good);
    Files.writeString(input.resolve(".damaged.xml.crc"), "crc\0\0\0\2\0" + "x".repeat(64));

    ValidateOrders.main(input.toString(), output());

    assertThat(verdicts())
        .containsExactly(
            "bad.xml invalid 4",
            "cut.xml invalid 1",
            "damaged.xml unreadable 1",
            "empty.xml invalid 1",
            "refused.xml refused 1");
    Row error = spark.read().parquet(output()).where("code = 'cvc-minInclusive-valid'").first();
    assertThat(error.<Integer>getAs("line")).isEqualTo(21);
    assertThat(error.<String>getAs("path")).isEqualTo("/order/line[2]/quantity");
  }

  @Test
  void everyBadCellIsARow() throws IOException {
    String table = folder.resolve("table").toString();
    byte[] utf16 = good.replace("UTF-8", "UTF-16").getBytes(UTF_16);
    spark
        .createDataFrame(
            Arrays.asList(
                RowFactory.create(1, good, bad.getBytes(UTF_8)),
                RowFactory.create(2, bad, utf16),
                RowFactory.create(3, null, new byte[] {-1}),
                RowFactory.create(4, tooDeep(), null)),
            StructType.fromDDL("id INT, text STRING, bytes BINARY"))
        .write()
        .parquet(table);

    ValidateOrders.main(table, "id", "text", output());
    assertThat(verdicts()).containsExactly("2 invalid 4", "3 unreadable 1", "4 refused 1");

    folder = folder.resolve("again");
    ValidateOrders.main(table, "id", "bytes", output());
    assertThat(verdicts()).containsExactly("1 invalid 4", "3 invalid 1", "4 unreadable 1");
  }

  @Test
  void schemasAndResultsSurviveKryo() {
    CompiledSchema schema =
        Order.schema().withOptions(Order.schema().options().withLimit(Limit.ERRORS, 2));
    Broadcast<CompiledSchema> shared = context.broadcast(schema);

    List<ValidationResult> results =
        context
            .parallelize(List.of(good, bad), 2)
            .map(xml -> shared.value().validate(xml.getBytes(UTF_8)))
            .collect();

    assertThat(results.get(0).isValid()).isTrue();
    assertThat(results.get(1).errors()).hasSize(2);
    assertThat(results.get(1).errors()).isEqualTo(schema.validate(bad.getBytes(UTF_8)).errors());
  }

  /** With {@code -Ddocuments=N}, this is also the comparison of their times. */
  @Test
  void theJdkFindsTheSameDocumentsInvalid() throws TimeoutException {
    int documents = Integer.getInteger("documents", 1_000);
    int rounds = System.getProperty("documents") == null ? 1 : 4;
    String table = folder.resolve("table").toString();
    String valid = withMoreLines(good);
    String invalid = withMoreLines(bad);
    MapFunction<Long, Row> order =
        id ->
            RowFactory.create(
                id, (id % 100 == 0 ? invalid : valid).replace("Harbour", "Harbour " + id));
    spark
        .range(documents)
        .map(order, Encoders.row(StructType.fromDDL("id LONG, xml STRING")))
        .write()
        .parquet(table);
    DocumentCheck jdk = new JdkCheck(ORDERS.resolve("src/main/xsd/order.xsd").toFile());

    System.out.printf("%d documents of %d bytes%n", documents, valid.length());
    for (int round = 1; round <= rounds; round++) {
      List<String> ours = timed("xsdc", round, table, DocumentCheck.by(Order.schema()));

      assertThat(ours).hasSize((documents + 99) / 100);
      assertThat(timed("JDK", round, table, jdk)).containsExactlyElementsIn(ours);
    }
  }

  private List<String> timed(String name, int round, String table, DocumentCheck check)
      throws TimeoutException {
    Dataset<Row> errors = ErrorRows.ofColumn(spark.read().parquet(table), "id", "xml", check);
    spark.sparkContext().listenerBus().waitUntilEmpty();
    executorNanos.set(0);
    long start = System.nanoTime();
    errors.write().mode("overwrite").parquet(output());
    double seconds = (System.nanoTime() - start) / 1e9;
    spark.sparkContext().listenerBus().waitUntilEmpty();
    System.out.printf(
        "round %d, %-4s %6.2f s, of the tasks' CPU %6.2f s%n",
        round, name, seconds, executorNanos.get() / 1e9);
    return spark
        .read()
        .parquet(output())
        .select("document")
        .as(Encoders.STRING())
        .collectAsList()
        .stream()
        .distinct()
        .toList();
  }

  private static String withMoreLines(String order) {
    StringBuilder lines = new StringBuilder();
    for (int number = 10; number < 60; number++) {
      lines.append(
          """
            <line number="%d">
              <sku>SCR-04%<d</sku>
              <description>Wood screws, 4 x %<d mm</description>
              <quantity unit="box">%<d</quantity>
              <unitPrice>%<d.90</unitPrice>
            </line>
          """
              .formatted(number));
    }
    return order.replaceFirst("  <line ", lines + "$0");
  }

  private static String tooDeep() {
    int depth = Limit.DEPTH.defaultValue();
    String foreign = "<x xmlns='urn:x'>" + "<x>".repeat(depth) + "</x>".repeat(depth) + "</x>";
    return good.replace("</order>", foreign + "</order>");
  }

  private String output() {
    return folder.resolve("errors").toString();
  }

  private List<String> verdicts() {
    return spark
        .read()
        .parquet(output())
        .groupBy("document", "verdict")
        .count()
        .collectAsList()
        .stream()
        .map(row -> new File(row.getString(0)).getName() + " " + row.get(1) + " " + row.get(2))
        .toList();
  }
}

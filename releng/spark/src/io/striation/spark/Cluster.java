package io.striation.spark;

import java.util.List;
import java.util.Optional;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;

/**
 * Spark as the workers of the product. It starts with the first job, so that bad flags cost none.
 */
final class Cluster implements BiFunction<byte[], List<byte[]>, Stream<byte[]>>, AutoCloseable {
  private static final String LOOPBACK = "127.0.0.1";

  private final Options options;
  private Optional<JavaSparkContext> context = Optional.empty();

  Cluster(Options options) {
    this.options = options;
  }

  /** The results of a job's pieces, in their order. */
  @Override
  public Stream<byte[]> apply(byte[] job, List<byte[]> pieces) {
    return Loaders.with(
        Cluster.class.getClassLoader(),
        () -> {
          JavaSparkContext spark = context.orElseGet(this::start);
          context = Optional.of(spark);
          var waves = new Waves(spark, job, pieces, options.partitions());
          return StreamSupport.stream(
                  Spliterators.spliteratorUnknownSize(waves, Spliterator.ORDERED), false)
              .onClose(waves::close);
        });
  }

  private JavaSparkContext start() {
    var conf = new SparkConf();
    options.properties().forEach(conf::set);
    conf.setIfMissing("spark.master", "local[*]")
        .setIfMissing("spark.app.name", "Striation " + options.command().get(0))
        .setIfMissing("spark.ui.enabled", "false")
        .setIfMissing("spark.ui.showConsoleProgress", "false")
        // The driver keeps these for a UI, so they would grow with the number of records.
        .setIfMissing("spark.ui.retainedJobs", "20")
        .setIfMissing("spark.ui.retainedStages", "20");
    String master = conf.get("spark.master");
    if (master.startsWith("local")) {
      conf.setIfMissing("spark.driver.host", LOOPBACK);
      conf.setIfMissing("spark.driver.bindAddress", LOOPBACK);
    }
    // Local threads have the jar already, and spark-submit has sent it.
    if (!master.matches("local(\\[.*)?") && !conf.contains("spark.submit.deployMode")) {
      String others = conf.get("spark.jars", "");
      conf.set("spark.jars", BundleLoader.jar().toUri() + (others.isEmpty() ? "" : "," + others));
    }
    try {
      return new JavaSparkContext(conf);
    } catch (Exception e) {
      // Scala throws checked exceptions that it does not declare.
      throw new IllegalArgumentException(
          "Spark did not start with the master %s (%s). Check --master and --conf."
              .formatted(master, e.getMessage()),
          e);
    }
  }

  @Override
  public void close() {
    // The tasks of a job that was ended early would complain that Spark stops.
    context.ifPresent(spark -> spark.setLogLevel("OFF"));
    context.ifPresent(JavaSparkContext::stop);
  }
}

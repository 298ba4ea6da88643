package io.striation.cli.internal;

import io.striation.analysis.work.Shipment;
import io.striation.analysis.work.Workers;
import io.striation.core.InputException;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.plugin.EcorePlugin;

/**
 * The commands without OSGi, for the processes of a cluster. All bundles are on one class path,
 * apart from the cluster's own libraries, so only types of the JDK pass through here.
 */
public final class Standalone {
  static {
    // Makes an extension registry of every plugin.xml on the class path, and registers the models.
    EcorePlugin.ExtensionProcessor.process(Standalone.class.getClassLoader());
  }

  private Standalone() {}

  /**
   * Runs one command, and returns its exit code.
   *
   * @param cluster as for {@link Workers#drive}. It throws an {@link IllegalArgumentException} if
   *     the user has named it wrongly, and a {@code CancellationException} if it gives up a job.
   */
  public static int run(
      String[] arguments, BiFunction<byte[], List<byte[]>, Stream<byte[]>> cluster) {
    Workers.drive(
        (job, pieces) -> {
          try {
            return cluster.apply(job, pieces);
          } catch (IllegalArgumentException e) {
            throw new InputException(String.valueOf(e.getMessage()));
          }
        });
    return Cli.run(Console.standard(), arguments);
  }

  /** The function from a piece of this job to its result. */
  public static UnaryOperator<byte[]> open(byte[] job) {
    return Shipment.open(job);
  }
}

package io.striation.spark;

import java.lang.reflect.InvocationTargetException;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;

/** The two ways into the product's bundles, which have a class loader of their own. */
final class Product {
  private static final String ENTRY = "io.striation.cli.internal.Standalone";
  private static final ClassLoader LOADER = new BundleLoader();

  /** From a piece of a job to its result. Any thread may call it. */
  interface Worker {
    byte[] work(byte[] piece);
  }

  private interface Call {
    Object on(Class<?> entry) throws ReflectiveOperationException;
  }

  private Product() {}

  /** Runs a command, and returns its exit code. */
  static int run(List<String> command, BiFunction<byte[], List<byte[]>, Stream<byte[]>> cluster) {
    return (Integer)
        call(
            entry ->
                entry
                    .getMethod("run", String[].class, BiFunction.class)
                    .invoke(null, command.toArray(String[]::new), cluster));
  }

  static Worker open(byte[] job) {
    Object function = call(entry -> entry.getMethod("open", byte[].class).invoke(null, job));
    return piece ->
        (byte[])
            call(entry -> Function.class.getMethod("apply", Object.class).invoke(function, piece));
  }

  private static Object call(Call call) {
    return Loaders.with(
        LOADER,
        () -> {
          try {
            return call.on(LOADER.loadClass(ENTRY));
          } catch (InvocationTargetException e) {
            if (e.getCause() instanceof Error error) {
              throw error;
            }
            throw e.getCause() instanceof RuntimeException fault
                ? fault
                : new IllegalStateException(e);
          } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("The jar lacks the product. Build it again.", e);
          }
        });
  }
}

package io.striation.spark;

import java.util.function.Supplier;

/** Spark and the product's libraries each find their services by the thread's class loader. */
final class Loaders {
  private Loaders() {}

  static <T> T with(ClassLoader loader, Supplier<T> call) {
    Thread thread = Thread.currentThread();
    ClassLoader before = thread.getContextClassLoader();
    thread.setContextClassLoader(loader);
    try {
      return call.get();
    } finally {
      thread.setContextClassLoader(before);
    }
  }
}

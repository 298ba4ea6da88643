package io.striation.spark;

import java.io.Serializable;
import org.eclipse.jdt.annotation.Nullable;

/** A job as it is broadcast. The tasks of an executor share one copy, and so open it once. */
final class SharedJob implements Serializable {
  private static final long serialVersionUID = 1L;

  private final byte[] job;
  private transient Product.@Nullable Worker worker;

  SharedJob(byte[] job) {
    this.job = job;
  }

  byte[] work(byte[] piece) {
    return worker().work(piece);
  }

  private synchronized Product.Worker worker() {
    Product.Worker open = worker;
    if (open == null) {
      open = Product.open(job);
      worker = open;
    }
    return open;
  }
}

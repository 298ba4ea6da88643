package io.striation.core.internal;

import io.striation.core.InputException;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;

/** A plug-in threw what it should not. The message names it and is fit to show to the user. */
public final class PlugInFault extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /**
   * @param plugIn its id
   * @param doing such as {@code reading loads.csv}
   */
  public PlugInFault(String plugIn, String doing, Throwable cause) {
    super(
        "The plug-in %s failed while %s (%s). Report this to its makers%s."
            .formatted(
                plugIn,
                doing,
                cause,
                plugIn.startsWith("io.striation.")
                    ? ""
                    : ", or remove it with \"striation plugin remove\""),
        cause);
  }

  /** Calls a plug-in, and {@link #blame blames} it for what it throws. */
  public static <T> T guard(String plugIn, String doing, Supplier<T> call) {
    try {
      return call.get();
    } catch (RuntimeException | Error e) {
      throw blame(() -> plugIn, doing, e);
    }
  }

  /** What to throw for a plug-in. Bad input, cancelling and a lack of memory are not its faults. */
  public static RuntimeException blame(Supplier<String> plugIn, String doing, Throwable thrown) {
    if (thrown instanceof OutOfMemoryError memory) {
      throw memory;
    }
    return thrown instanceof InputException
            || thrown instanceof CancellationException
            || thrown instanceof PlugInFault
        ? (RuntimeException) thrown
        : new PlugInFault(plugIn.get(), doing, thrown);
  }
}

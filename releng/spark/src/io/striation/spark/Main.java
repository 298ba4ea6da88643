package io.striation.spark;

import java.util.List;

/** The driver: the product's own command line, whose jobs go to Spark. */
public final class Main {
  private static final int USAGE = 2;

  private Main() {}

  public static void main(String[] arguments) {
    int code = run(List.of(arguments));
    // A cluster that runs the driver takes any call of exit for a failure.
    if (code != 0) {
      System.exit(code);
    }
  }

  private static int run(List<String> arguments) {
    Options options;
    try {
      options = Options.of(arguments);
    } catch (IllegalArgumentException e) {
      System.err.println("Error: " + e.getMessage() + "\nSee \"striation-spark --help\".");
      return USAGE;
    }
    if (options.wantsHelp()) {
      System.out.print(Options.HELP);
      return 0;
    }
    System.setProperty("java.awt.headless", "true");
    try (var cluster = new Cluster(options)) {
      return Product.run(options.command(), cluster);
    }
  }
}

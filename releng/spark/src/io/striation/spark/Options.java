package io.striation.spark;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

/**
 * The arguments before the command, and the command.
 *
 * @param properties of Spark
 * @param partitions into which a job is cut; empty to have them chosen
 */
record Options(Map<String, String> properties, OptionalInt partitions, List<String> command) {
  static final String HELP =
      """
      Usage: striation-spark [--master URL] [--partitions N] [--conf KEY=VALUE]... COMMAND ARGUMENT...
      Runs map, damage or run as striation does, with the nodes or the files shared out by Apache Spark.
        --master URL       Such as spark://HOST:7077. Default: local[*], or that of spark-submit.
        --partitions N     Tasks of a job. Default: four or more for each core. No result depends on it.
        --conf KEY=VALUE   A property of Spark, such as spark.executor.memory=4g.
        --jar              Alone: print the path of the jar for spark-submit.

      Examples:
        striation-spark map part.op2 --load road.csv --bind 1=Fx --criterion critical-plane --curve IIW-FAT-90
        striation-spark --master spark://head:7077 damage records/ --curve EC3-2005-71 --join by-name
        striation-spark damage --help
      """;

  private static final List<String> FLAGS = List.of("--master", "--partitions", "--conf");

  /**
   * @throws IllegalArgumentException with a message for the user
   */
  static Options of(List<String> arguments) {
    Map<String, String> properties = new HashMap<>();
    OptionalInt partitions = OptionalInt.empty();
    int next = 0;
    while (next < arguments.size() && FLAGS.contains(arguments.get(next).split("=", 2)[0])) {
      String[] given = arguments.get(next++).split("=", 2);
      String flag = given[0];
      String value =
          given.length > 1 ? given[1] : next < arguments.size() ? arguments.get(next++) : "";
      require(!value.isBlank(), flag + " needs a value.");
      switch (flag) {
        case "--master" -> properties.put("spark.master", value);
        case "--partitions" -> {
          require(value.matches("[1-9]\\d{0,8}"), flag + ": give a whole number from 1 up.");
          partitions = OptionalInt.of(Integer.parseInt(value));
        }
        default -> {
          require(value.matches("spark\\.[^=]+=.*"), flag + ": write spark.KEY=VALUE.");
          properties.put(value.split("=", 2)[0], value.split("=", 2)[1]);
        }
      }
    }
    require(next < arguments.size(), "No command is given. Give map, damage or run.");
    return new Options(properties, partitions, arguments.subList(next, arguments.size()));
  }

  boolean wantsHelp() {
    return command.get(0).matches("-h|--help");
  }

  private static void require(boolean met, String message) {
    if (!met) {
      throw new IllegalArgumentException(message);
    }
  }
}

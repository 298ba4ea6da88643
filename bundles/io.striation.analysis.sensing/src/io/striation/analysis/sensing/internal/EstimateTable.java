package io.striation.analysis.sensing.internal;

import io.striation.core.Numbers;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The lines of a CSV file of estimates, each value with its standard deviation.
 *
 * @param first the first of its quantities, among the places and then the forces
 * @param end the one after its last
 */
record EstimateTable(Setup setup, int first, int end) {
  String heading() {
    List<String> columns =
        Stream.concat(
                setup.rows().places().stream().map(place -> columns(place.getName(), "MPa")),
                setup.rows().forces().stream()
                    .map(force -> columns(force.getName(), Rows.unitOf(force))))
            .toList();
    return "time [s]," + String.join(",", columns.subList(first, end)) + "\n";
  }

  private static String columns(String name, String unit) {
    return Stream.of(name, name + " sd")
        .map(heading -> '"' + heading.replace("\"", "\"\"") + " [" + unit + "]\"")
        .collect(Collectors.joining(","));
  }

  String row(long sample, IntToDoubleFunction value, IntToDoubleFunction deviation) {
    double time = setup.acquisition().start() + sample * setup.acquisition().timeStep();
    var row = new StringBuilder(Numbers.format(time, 13));
    for (int q = first; q < end; q++) {
      row.append(',').append(Numbers.format(value.applyAsDouble(q), 7));
      row.append(',').append(Numbers.format(deviation.applyAsDouble(q), 4));
    }
    return row.append('\n').toString();
  }
}

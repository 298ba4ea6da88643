package io.striation.analysis.sensing.internal;

import io.striation.analysis.result.Export;
import io.striation.analysis.result.Trace;
import io.striation.analysis.sensing.internal.sensing.PlaceRow;
import io.striation.core.Numbers;
import io.striation.sensing.VirtualSensing;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Every estimate of a finished record: of the places, and then of the forces. */
final class Histories implements VirtualSensing.Listener {
  private static final int DIGITS = 7;

  private final Setup setup;
  private final double[][] values;
  private final double[][] deviations;
  private int count;

  Histories(Setup setup) {
    this.setup = setup;
    int quantities = setup.rows().places().size() + setup.rows().forces().size();
    values = new double[quantities][0];
    deviations = new double[quantities][0];
  }

  @Override
  public void estimated(long sample, double[] estimates, double[] errors) {
    if (sample == values[0].length) {
      resize(Math.toIntExact(sample + sample / 2 + 1024));
    }
    for (int q = 0; q < values.length; q++) {
      values[q][(int) sample] = estimates[q];
      deviations[q][(int) sample] = errors[q];
    }
    count = (int) sample + 1;
  }

  /** Ends the record. */
  void trim() {
    resize(count);
  }

  private void resize(int length) {
    Arrays.setAll(values, q -> Arrays.copyOf(values[q], length));
    Arrays.setAll(deviations, q -> Arrays.copyOf(deviations[q], length));
  }

  Trace trace(int quantity, String name) {
    return new Trace(
        name, values[quantity], setup.acquisition().start(), setup.acquisition().timeStep());
  }

  /** The stresses and the forces as CSV files, each value with its standard deviation. */
  List<Export> exports() {
    List<PlaceRow> places = setup.rows().places();
    List<String> stresses = new ArrayList<>();
    places.forEach(place -> stresses.addAll(headings(place.getName(), "MPa")));
    List<String> forces = new ArrayList<>();
    setup
        .rows()
        .forces()
        .forEach(force -> forces.addAll(headings(force.getName(), Rows.unitOf(force))));
    return List.of(
        new Export("-stress.csv", out -> write(out, stresses, 0)),
        new Export("-forces.csv", out -> write(out, forces, places.size())));
  }

  private static List<String> headings(String name, String unit) {
    return Stream.of(name, name + " sd")
        .map(heading -> '"' + heading.replace("\"", "\"\"") + " [" + unit + "]\"")
        .toList();
  }

  private void write(OutputStream out, List<String> headings, int first) throws IOException {
    Writer text = new OutputStreamWriter(out, StandardCharsets.UTF_8);
    text.write("time [s]," + String.join(",", headings) + "\n");
    for (int k = 0; k < count; k++) {
      var row =
          new StringBuilder(
              Numbers.format(setup.acquisition().start() + k * setup.acquisition().timeStep(), 13));
      for (int q = first; q < first + headings.size() / 2; q++) {
        row.append(',')
            .append(Numbers.format(values[q][k], DIGITS))
            .append(',')
            .append(Numbers.format(deviations[q][k], 4));
      }
      text.write(row.append('\n').toString());
    }
    text.flush();
  }
}

package io.striation.analysis.sensing.internal;

import io.striation.analysis.result.Export;
import io.striation.analysis.result.Trace;
import io.striation.sensing.VirtualSensing;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;

/** Every estimate of a finished record: of the places, and then of the forces. */
final class Histories implements VirtualSensing.Listener {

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
    int places = setup.rows().places().size();
    return List.of(
        new Export("-stress.csv", out -> write(out, new EstimateTable(setup, 0, places))),
        new Export(
            "-forces.csv", out -> write(out, new EstimateTable(setup, places, values.length))));
  }

  private void write(OutputStream out, EstimateTable table) throws IOException {
    Writer text = new OutputStreamWriter(out, StandardCharsets.UTF_8);
    text.write(table.heading());
    for (int k = 0; k < count; k++) {
      int sample = k;
      text.write(table.row(sample, q -> values[q][sample], q -> deviations[q][sample]));
    }
    text.flush();
  }
}

package io.striation.io.loggers.internal;

import io.striation.io.internal.TimeSteps;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Turns raw samples into engineering units by the {@code NI_Scale[i]} properties. Each scale takes
 * raw samples or the result of an earlier one; the last gives the channel.
 */
final class TdmsScaling {
  private static final Pattern SCALE_TYPE = Pattern.compile("NI_Scale\\[(\\d{1,4})\\]_Scale_Type");
  private static final int MOST_SCALES = 100;

  /** A scale that cannot be applied. The message is a few words on why. */
  static final class Unusable extends Exception {
    private static final long serialVersionUID = 1L;

    Unusable(String reason) {
      super(reason);
    }
  }

  private final TdmsObject channel;
  private final TdmsObject scales;
  private final List<String> warnings;
  private final Map<Integer, double[]> results = new HashMap<>();

  private TdmsScaling(TdmsObject channel, TdmsObject scales, List<String> warnings) {
    this.channel = channel;
    this.scales = scales;
    this.warnings = warnings;
  }

  /**
   * @param owners the channel, its group and the file; the first that has scales counts
   */
  static double[] values(List<TdmsObject> owners, List<String> warnings) throws Unusable {
    TdmsObject channel = owners.get(0);
    for (TdmsObject owner : owners) {
      if (owner.text("NI_Scaling_Status").equals("scaled")) {
        break;
      }
      int named =
          owner.keys().stream()
              .map(SCALE_TYPE::matcher)
              .filter(Matcher::matches)
              .mapToInt(type -> Integer.parseInt(type.group(1)) + 1)
              .max()
              .orElse(0);
      double count = owner.number("NI_Number_Of_Scales").orElse(named);
      if (count >= 1) {
        return new TdmsScaling(channel, owner, warnings).output((int) count - 1, MOST_SCALES);
      }
    }
    if (channel.samples().size() > 1) {
      throw new Unusable("several DAQmx scalers and no scale");
    }
    return channel.samples().values().iterator().next().array();
  }

  /**
   * @param user the scale that takes this output, and must come later
   */
  private double[] output(int id, int user) throws Unusable {
    if (id >= user) {
      throw new Unusable("scales that are out of order");
    }
    if (!results.containsKey(id)) {
      results.put(id, compute(id));
    }
    return results.getOrDefault(id, new double[0]);
  }

  private double[] compute(int id) throws Unusable {
    String type = scales.text("NI_Scale[" + id + "]_Scale_Type");
    String prefix = "NI_Scale[" + id + "]_" + type + "_";
    if (type.isEmpty()) {
      Samples raw = channel.samples().get(id);
      if (raw == null) {
        throw new Unusable("a scale without its input");
      }
      return raw.array();
    }
    if (type.equals("Add") || type.equals("Subtract")) {
      double[] left = input(prefix + "Left_Operand_", id);
      double[] right = input(prefix + "Right_Operand_", id);
      if (left.length != right.length) {
        throw new Unusable("a scale whose inputs differ in length");
      }
      // NI subtracts the left operand from the right one.
      double sign = type.equals("Add") ? 1 : -1;
      return IntStream.range(0, left.length).mapToDouble(i -> right[i] + sign * left[i]).toArray();
    }
    double[] input = input(prefix, id);
    DoubleUnaryOperator scale =
        switch (type) {
          case "Linear" -> polynomial(number(prefix + "Y_Intercept"), number(prefix + "Slope"));
          case "Polynomial" -> polynomial(list(prefix + "Coefficients"));
          case "Table" ->
              table(list(prefix + "Pre_Scaled_Values"), list(prefix + "Scaled_Values"), input);
          case "Strain" -> strain(prefix);
          case "AdvancedAPI" -> DoubleUnaryOperator.identity();
          default -> throw new Unusable("raw data with a scale of type " + type);
        };
    return Arrays.stream(input).map(scale).toArray();
  }

  /** The id of the raw data is 2^32 - 1, signed or not. */
  private double[] input(String prefix, int user) throws Unusable {
    return output((int) (long) scales.number(prefix + "Input_Source").orElse(TdmsIndex.RAW), user);
  }

  private double number(String key) throws Unusable {
    double value = scales.number(key).orElse(Double.NaN);
    if (!Double.isFinite(value)) {
      throw new Unusable("raw data without " + key);
    }
    return value;
  }

  /** A polynomial that states no size has four coefficients. */
  private double[] list(String key) throws Unusable {
    double size = scales.number(key + "_Size").orElse(4);
    var values = new Samples();
    for (int i = 0; i < size || i == 0; i++) {
      values.add(number(key + "[" + i + "]"));
    }
    return values.array();
  }

  private static DoubleUnaryOperator polynomial(double... coefficients) {
    return x -> {
      double sum = coefficients[coefficients.length - 1];
      for (int i = coefficients.length - 2; i >= 0; i--) {
        sum = sum * x + coefficients[i];
      }
      return sum;
    };
  }

  private DoubleUnaryOperator table(double[] from, double[] to, double[] input) throws Unusable {
    int last = from.length - 1;
    double sign = Math.signum(from[last] - from[0]);
    double[] rising = Arrays.stream(from).map(x -> sign * x).toArray();
    if (to.length != from.length || !TimeSteps.of(rising).rises()) {
      throw new Unusable("raw data with a scale table that is not monotonic");
    }
    if (Arrays.stream(input).anyMatch(x -> sign * x < rising[0] || sign * x > rising[last])) {
      warnings.add(
          "Samples of \"%s\" lie beyond its scale table and were held at the table's end, so peaks may be cut off."
              .formatted(channel.names().get(1)));
    }
    return raw -> {
      double x = Math.min(Math.max(sign * raw, rising[0]), rising[last]);
      int found = Arrays.binarySearch(rising, x);
      int i = Math.min(found < 0 ? -found - 2 : found, last - 1);
      return to[i] + (to[i + 1] - to[i]) * (x - rising[i]) / (rising[i + 1] - rising[i]);
    };
  }

  /**
   * The Wheatstone bridges of NI-DAQmx, solved for strain. With r the change of output over the
   * excitation and G the gauge factor, each is -a r / (G (b + c r)).
   */
  private DoubleUnaryOperator strain(String prefix) throws Unusable {
    double poisson = number(prefix + "Poisson_Ratio");
    double lead = 1 + number(prefix + "Lead_Wire_Resistance") / number(prefix + "Gage_Resistance");
    double[] abc =
        switch ((int) number(prefix + "Configuration")) {
          case 10183 -> new double[] {1, 1, 0}; // full bridge I
          case 10184 -> new double[] {2, 1 + poisson, 0}; // full bridge II
          case 10185 -> new double[] {2, 1 + poisson, 1 - poisson}; // full bridge III
          case 10188 -> new double[] {4 * lead, 1 + poisson, 2 * (1 - poisson)}; // half bridge I
          case 10189 -> new double[] {2 * lead, 1, 0}; // half bridge II
          case 10271, 10272 -> new double[] {4 * lead, 1, 2}; // quarter bridges
          default -> throw new Unusable("raw data of an unknown kind of strain bridge");
        };
    double gain =
        number(prefix + "Bridge_Shunt_Calibration_Gain_Adjustment")
            / number(prefix + "Gage_Factor");
    double unloaded = number(prefix + "Initial_Bridge_Voltage");
    double excitation = number(prefix + "Voltage_Excitation");
    return volts -> {
      double ratio = (volts - unloaded) / excitation;
      return -gain * abc[0] * ratio / (abc[1] + abc[2] * ratio);
    };
  }
}

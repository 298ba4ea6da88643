package io.striation.analysis.sensing.internal;

import io.striation.analysis.sensing.internal.sensing.ForceKind;
import io.striation.analysis.sensing.internal.sensing.ForceRow;
import io.striation.analysis.sensing.internal.sensing.ModelPoint;
import io.striation.analysis.sensing.internal.sensing.PlaceRow;
import io.striation.analysis.sensing.internal.sensing.SensingFactory;
import io.striation.analysis.sensing.internal.sensing.SensorRow;
import io.striation.analysis.sensing.internal.sensing.VirtualSensing;
import io.striation.core.InputException;
import io.striation.fe.Vector3;
import io.striation.model.Problem;
import io.striation.model.edit.Setting;
import io.striation.model.edit.Validation;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;

/** The sensors, forces and places of an analysis: its own rows, and then those given as text. */
record Rows(List<SensorRow> sensors, List<ForceRow> forces, List<PlaceRow> places) {
  /** A comma ends a value only where a key follows, so a direction may hold commas. */
  private static final Pattern PAIRS = Pattern.compile(",\\s*(?=[A-Za-z-]+\\s*=)");

  /** Of settings that have no problems. */
  static Rows of(VirtualSensing settings) {
    return new Rows(sensorsOf(settings), forcesOf(settings), placesOf(settings));
  }

  static List<SensorRow> sensorsOf(VirtualSensing settings) {
    return joined(
        settings.getSensor(), settings.getSensorList(), SensingFactory.eINSTANCE::createSensorRow);
  }

  static List<ForceRow> forcesOf(VirtualSensing settings) {
    return joined(
        settings.getForce(), settings.getForceList(), SensingFactory.eINSTANCE::createForceRow);
  }

  static List<PlaceRow> placesOf(VirtualSensing settings) {
    return joined(
        settings.getPlace(), settings.getPlaceList(), SensingFactory.eINSTANCE::createPlaceRow);
  }

  private static <R extends EObject> List<R> joined(
      List<R> own, @Nullable String text, Supplier<R> empty) {
    List<R> rows = new ArrayList<>(own);
    for (String item : text == null ? new String[0] : text.split(";")) {
      if (given(item)) {
        R row = empty.get();
        try {
          fill(row, item.strip());
        } catch (InputException e) {
          throw e.within('"' + item.strip() + '"');
        }
        rows.add(row);
      }
    }
    return List.copyOf(rows);
  }

  private static void fill(EObject row, String text) {
    List<Setting> settings = Setting.of(row.eClass());
    Set<String> seen = new HashSet<>();
    for (String pair : PAIRS.split(text)) {
      String[] sides = pair.split("=", 2);
      String key = sides[0].strip();
      Optional<Setting> setting =
          settings.stream().filter(known -> key(known).equals(key)).findAny();
      if (sides.length < 2 || setting.isEmpty() || !seen.add(key) || sides[1].isBlank()) {
        throw new InputException(
            "\""
                + pair
                + "\" is not understood. Give KEY=VALUE, with each key once: "
                + settings.stream().map(Rows::key).collect(Collectors.joining(", "))
                + ".");
      }
      try {
        setting.get().set(row, setting.get().parse(sides[1].strip()));
      } catch (InputException e) {
        throw e.within(key);
      }
    }
    for (Problem problem : Validation.of(row)) {
      throw new InputException(key(new Setting(problem.feature())) + ": " + problem.message());
    }
  }

  private static String key(Setting setting) {
    return setting.feature().getName().replaceAll("[A-Z]", "-$0").toLowerCase(Locale.ROOT);
  }

  /** Whether a text setting has a value. */
  static boolean given(@Nullable String text) {
    return text != null && !text.isBlank();
  }

  /** As messages name a row. */
  static String nameOf(ModelPoint point) {
    if (point instanceof SensorRow sensor) {
      return "the sensor \"" + sensor.getChannel() + '"';
    }
    return point instanceof ForceRow force
        ? "the force \"" + force.getName() + '"'
        : "the place \"" + ((PlaceRow) point).getName() + '"';
  }

  /** The direction of length 1 that an axis or three numbers give. */
  static Vector3 direction(String text) {
    Matcher axis = Pattern.compile("([-+]?)([xyz])").matcher(text.strip().toLowerCase(Locale.ROOT));
    double[] numbers = Setting.vector(text);
    if (axis.matches()) {
      numbers = new double[3];
      numbers[axis.group(2).charAt(0) - 'x'] = axis.group(1).equals("-") ? -1 : 1;
    }
    if (numbers.length != 3) {
      throw new InputException(
          '"' + text + "\" is no direction. Give x, y, z, -x, -y, -z or three numbers.");
    }
    return new Vector3(numbers[0], numbers[1], numbers[2]).unit();
  }

  /** The unit of a force inside. */
  static String unitOf(ForceRow force) {
    return force.getKind() == ForceKind.MOMENT ? "N mm" : "N";
  }
}

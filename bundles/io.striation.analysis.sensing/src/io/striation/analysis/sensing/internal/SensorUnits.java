package io.striation.analysis.sensing.internal;

import io.striation.analysis.sensing.internal.sensing.SensorKind;
import io.striation.core.InputException;
import io.striation.core.Units;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Factors from the units of channels to those used inside: mm/s², mm, rad and mm/mm. */
final class SensorUnits {
  /** Standard gravity, mm/s². */
  static final double GRAVITY = 9806.65;

  private static final Pattern PER_SECOND_SQUARED =
      Pattern.compile("(.+?)(/(s|sec)2|/s/s|[.·]?s-2)");

  private SensorUnits() {}

  /**
   * @throws InputException if the unit is not one of this kind of sensor
   */
  static double factor(SensorKind kind, String unit) {
    String plain =
        unit.toLowerCase(Locale.ROOT)
            .replaceAll("[\\s^*]", "")
            .replace('²', '2')
            .replaceAll("[µμ]", "u");
    OptionalDouble factor =
        switch (kind) {
          case ACCELERATION -> acceleration(plain);
          case DISPLACEMENT -> Units.millimetres(plain);
          case INCLINATION -> angle(plain);
          case STRAIN -> strain(plain);
        };
    String usual =
        switch (kind) {
          case ACCELERATION -> "g, mg, m/s^2 or mm/s^2";
          case DISPLACEMENT -> "mm, m, µm or in";
          case INCLINATION -> "deg, rad, mrad or mm/m";
          case STRAIN -> "µm/m, microstrain, % or m/m";
        };
    return factor.orElseThrow(
        () ->
            new InputException(
                (unit.isBlank()
                        ? "The record states no unit"
                        : '"' + unit + "\" is no unit of " + kind.getLiteral())
                    + ". Give the sensor a unit such as "
                    + usual
                    + "."));
  }

  private static OptionalDouble acceleration(String unit) {
    Matcher length = PER_SECOND_SQUARED.matcher(unit);
    return switch (unit) {
      case "g" -> OptionalDouble.of(GRAVITY);
      case "mg" -> OptionalDouble.of(GRAVITY / 1e3);
      case "ug" -> OptionalDouble.of(GRAVITY / 1e6);
      case "gal" -> OptionalDouble.of(10);
      default -> length.matches() ? Units.millimetres(length.group(1)) : OptionalDouble.empty();
    };
  }

  private static OptionalDouble angle(String unit) {
    return switch (unit) {
      case "rad" -> OptionalDouble.of(1);
      case "mrad", "mm/m" -> OptionalDouble.of(1e-3);
      case "urad", "um/m" -> OptionalDouble.of(1e-6);
      case "deg", "degree", "degrees", "°" -> OptionalDouble.of(Math.toRadians(1));
      case "mdeg" -> OptionalDouble.of(Math.toRadians(1e-3));
      case "arcmin" -> OptionalDouble.of(Math.toRadians(1) / 60);
      case "arcsec" -> OptionalDouble.of(Math.toRadians(1) / 3600);
      default -> OptionalDouble.empty();
    };
  }

  private static OptionalDouble strain(String unit) {
    return switch (unit) {
      case "m/m", "mm/mm", "in/in", "strain", "1" -> OptionalDouble.of(1);
      case "%" -> OptionalDouble.of(1e-2);
      case "mm/m", "‰" -> OptionalDouble.of(1e-3);
      case "um/m", "uin/in", "microstrain", "ustrain", "ue", "uε", "ppm" -> OptionalDouble.of(1e-6);
      default -> OptionalDouble.empty();
    };
  }
}

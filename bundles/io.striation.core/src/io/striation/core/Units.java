package io.striation.core;

import java.text.Normalizer;
import java.util.Locale;
import java.util.OptionalDouble;

/** Factors from the units that files name to those used inside: mm, MPa and s. */
public final class Units {
  /** Exact: 0.45359237 kg times 9.80665 m/s2 on (25.4 mm)^2. */
  private static final double MPA_PER_PSI = 0.45359237 * 9.80665 / (25.4 * 25.4);

  private Units() {}

  /** Millimetres in one of this unit; empty when it is no length. */
  public static OptionalDouble millimetres(String unit) {
    return switch (plain(unit)) {
      case "um", "micron" -> OptionalDouble.of(1e-3);
      case "mm" -> OptionalDouble.of(1);
      case "cm" -> OptionalDouble.of(10);
      case "m" -> OptionalDouble.of(1000);
      case "in", "inch" -> OptionalDouble.of(25.4);
      case "ft" -> OptionalDouble.of(304.8);
      default -> OptionalDouble.empty();
    };
  }

  /** Megapascals in one of this unit; empty when it is no stress. "mpa" is taken as MPa. */
  public static OptionalDouble megapascals(String unit) {
    return switch (plain(unit)) {
      case "pa", "n/m2" -> OptionalDouble.of(1e-6);
      case "kpa", "kn/m2" -> OptionalDouble.of(1e-3);
      case "mpa", "n/mm2", "mn/m2" -> OptionalDouble.of(1);
      case "gpa", "kn/mm2" -> OptionalDouble.of(1000);
      case "psi" -> OptionalDouble.of(MPA_PER_PSI);
      case "ksi" -> OptionalDouble.of(1000 * MPA_PER_PSI);
      default -> OptionalDouble.empty();
    };
  }

  /** Seconds in one of this unit; empty when it is no time. */
  public static OptionalDouble seconds(String unit) {
    return switch (plain(unit)) {
      case "ns" -> OptionalDouble.of(1e-9);
      case "us" -> OptionalDouble.of(1e-6);
      case "ms", "msec" -> OptionalDouble.of(1e-3);
      case "s", "sec", "secs", "second", "seconds" -> OptionalDouble.of(1);
      case "min", "minutes" -> OptionalDouble.of(60);
      case "h", "hr", "hours" -> OptionalDouble.of(3600);
      default -> OptionalDouble.empty();
    };
  }

  /** Plain strain in one of this unit; empty when it is no strain. No unit is plain strain. */
  public static OptionalDouble strain(String unit) {
    String plain =
        Normalizer.normalize(unit, Normalizer.Form.NFKC)
            .toLowerCase(Locale.ROOT)
            .replaceAll("[\\s_.^*()\\[\\]]|(?<=\\p{L})-", "")
            .replaceAll("micro|μ", "u")
            .replace('\\', '/')
            .replace("milli", "m")
            .replaceAll("strains?|epsilon|eps|str?|ε|ɛ", "e");
    return switch (plain) {
      case "", "-", "1", "e", "m/m", "mm/mm", "in/in" -> OptionalDouble.of(1);
      case "%", "%e", "e%", "percent", "pct" -> OptionalDouble.of(1e-2);
      case "me", "mm/m", "um/mm", "‰" -> OptionalDouble.of(1e-3);
      case "ue", "um/m", "uin/in", "ppm", "1e-6", "10-6" -> OptionalDouble.of(1e-6);
      default -> OptionalDouble.empty();
    };
  }

  private static String plain(String unit) {
    return unit.toLowerCase(Locale.ROOT)
        .replaceAll("[\\s^*]", "")
        .replace('²', '2')
        .replace('µ', 'u') // micro sign
        .replace('μ', 'u'); // Greek mu
  }
}

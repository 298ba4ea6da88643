package io.striation.model.edit;

import io.striation.core.InputException;
import io.striation.core.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;

/**
 * One value that a user sets: an attribute, or a reference to other parts. Forms, flags, help,
 * validation and the report's inputs all come from here, and so from the feature's annotation.
 */
public record Setting(EStructuralFeature feature) {
  private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{N}_][\\p{L}\\p{N}_.-]*");
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");

  /** The settings of a class, inherited ones first. */
  public static List<Setting> of(EClass type) {
    return type.getEAllStructuralFeatures().stream()
        .filter(feature -> !Labels.isHidden(feature) && feature.isChangeable())
        .filter(feature -> !(feature instanceof EReference reference && reference.isContainment()))
        .map(feature -> new Setting(feature))
        .toList();
  }

  /** Its name for people. */
  public String label() {
    return Labels.label(feature);
  }

  /** What it means; may be empty. */
  public String help() {
    return Labels.help(feature);
  }

  /** Its unit; may be empty. */
  public String unit() {
    return Labels.detail(feature, "unit");
  }

  /** Its command-line flag, or {@code positional}; empty if it has none. */
  public String flag() {
    return Labels.detail(feature, "flag");
  }

  /** What stands for its value in command-line help; may be empty. */
  public String placeholder() {
    return Labels.detail(feature, "value");
  }

  /** For text: {@code name}, {@code file}, {@code checksum}, {@code point}, and so on, or empty. */
  public String kind() {
    return Labels.detail(feature, "kind");
  }

  /** Whether the view of a result offers it, and runs the analysis again when it changes. */
  public boolean isLive() {
    return Labels.detail(feature, "live").equals("true");
  }

  /** The heading under which a form shows it; may be empty. */
  public String group() {
    return Labels.detail(feature, "group");
  }

  /** The words to choose from; empty unless it is an enumeration or a boolean. */
  public List<String> choices() {
    if (feature.getEType() instanceof EEnum choices) {
      return choices.getELiterals().stream().map(EEnumLiteral::getLiteral).toList();
    }
    return isOfType(boolean.class, Boolean.class) ? List.of("false", "true") : List.of();
  }

  /** Its range in words, such as {@code above 0 and below 1}; may be empty. */
  public String range() {
    List<String> limits = new ArrayList<>();
    for (Limit limit : Limit.values()) {
      String bound = Labels.detail(feature, limit.key);
      if (!bound.isEmpty()) {
        limits.add(limit.words + " " + bound);
      }
    }
    return String.join(" and ", limits);
  }

  /** Whether the object has a value for it, given or by default. */
  public boolean hasValue(EObject object) {
    return object.eIsSet(feature)
        || feature.getDefaultValueLiteral() != null
        || !feature.isUnsettable() && !feature.isMany() && object.eGet(feature) != null;
  }

  /** The parts that a reference names. */
  public List<EObject> targets(EObject object) {
    Object value = object.eGet(feature);
    if (value instanceof List<?> values) {
      return values.stream().filter(EObject.class::isInstance).map(EObject.class::cast).toList();
    }
    return value instanceof EObject target ? List.of(target) : List.of();
  }

  /** The value as a user would type it, with every digit; empty if there is none. */
  public String text(EObject object) {
    if (feature instanceof EReference) {
      return targets(object).stream().map(Labels::nameOf).collect(Collectors.joining(", "));
    }
    Object value = object.eGet(feature);
    if (value instanceof Double number && hasValue(object)) {
      return Numbers.format(number, 17);
    }
    return hasValue(object) ? String.valueOf(value) : "";
  }

  /**
   * The value of an attribute for what a user typed; null for blank text.
   *
   * @throws InputException if the text is no such value, or is out of range
   */
  public @Nullable Object parse(String typed) {
    String text = typed.strip();
    if (text.isEmpty()) {
      return null;
    }
    if (!choices().isEmpty() && !choices().contains(text)) {
      throw new InputException(
          "\"" + text + "\" is not one of " + String.join(", ", choices()) + ".");
    }
    boolean decimal = isOfType(double.class, Double.class);
    if (decimal && !NUMBER.matcher(text).matches()) {
      throw new InputException("\"" + text + "\" is not a number. Write it like 0.5 or 1e12.");
    }
    Object value;
    try {
      value = EcoreUtil.createFromString((EDataType) feature.getEType(), text);
    } catch (NumberFormatException e) {
      throw new InputException("\"" + text + "\" is not a whole number, or is too large.");
    }
    Optional<String> fault = fault(value);
    if (fault.isPresent()) {
      throw new InputException(fault.get());
    }
    return value;
  }

  /** Gives the object this value; null brings back the default. */
  public void set(EObject object, @Nullable Object value) {
    if (value == null) {
      object.eUnset(feature);
    } else {
      object.eSet(feature, value);
    }
  }

  /** What is wrong with the object's value. */
  Optional<String> check(EObject object) {
    if (!hasValue(object) || text(object).isBlank()) {
      return feature.isRequired()
          ? Optional.of(("No value is given. " + help()).strip())
          : Optional.empty();
    }
    return fault(object.eGet(feature));
  }

  private Optional<String> fault(@Nullable Object value) {
    if (value instanceof Number number) {
      double x = number.doubleValue();
      if (!Double.isFinite(x)) {
        return Optional.of("The value is not a finite number.");
      }
      for (Limit limit : Limit.values()) {
        String bound = Labels.detail(feature, limit.key);
        if (!bound.isEmpty() && !limit.allows(x, Double.parseDouble(bound))) {
          return Optional.of(
              Numbers.format(x, 17) + " is out of range. It must be " + range() + ".");
        }
      }
    }
    return value instanceof String text ? faultOfText(text) : Optional.empty();
  }

  private Optional<String> faultOfText(String text) {
    if (kind().equals("name") && !NAME.matcher(text).matches()) {
      return Optional.of(
          "\"" + text + "\" cannot be a name. Use letters, digits, dots, hyphens and underscores.");
    }
    if (kind().equals("point") || kind().equals("direction")) {
      double[] xyz = vector(text);
      if (xyz.length != 3) {
        return Optional.of("\"" + text + "\" is not three numbers. Write x y z, like 0 0 1.");
      }
      if (kind().equals("direction") && xyz[0] == 0 && xyz[1] == 0 && xyz[2] == 0) {
        return Optional.of("A direction cannot be zero.");
      }
    }
    return Optional.empty();
  }

  /** The numbers in the text of a point or direction; none if a word is no finite number. */
  public static double[] vector(String text) {
    String[] words = text.strip().split("\\s*[,;]\\s*|\\s+");
    double[] numbers = new double[words.length];
    for (int i = 0; i < words.length; i++) {
      numbers[i] = NUMBER.matcher(words[i]).matches() ? Double.parseDouble(words[i]) : Double.NaN;
      if (!Double.isFinite(numbers[i])) {
        return new double[0];
      }
    }
    return numbers;
  }

  private boolean isOfType(Class<?> primitive, Class<?> boxed) {
    Class<?> type = feature.getEType().getInstanceClass();
    return type == primitive || type == boxed;
  }

  private enum Limit {
    MIN("min", "at least"),
    ABOVE("above", "above"),
    MAX("max", "at most"),
    BELOW("below", "below");

    private final String key;
    private final String words;

    Limit(String key, String words) {
      this.key = key;
      this.words = words;
    }

    boolean allows(double value, double bound) {
      return switch (this) {
        case MIN -> value >= bound;
        case ABOVE -> value > bound;
        case MAX -> value <= bound;
        case BELOW -> value < bound;
      };
    }
  }
}

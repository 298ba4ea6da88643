package io.striation.io.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Knows stress and its components by name, for formats in which the writer chooses the names. */
public final class TensorNames {
  /** Of a component that has no column. */
  public static final int ABSENT = -1;

  private static final List<String> COMPONENTS = List.of("xx", "yy", "zz", "xy", "yz", "xz");
  private static final Pattern COMPONENT =
      Pattern.compile("(?i)(.*?)[ _.:-]*([xyz]{2}|[123]{2}|[xyz])((?:[ _][^xyz].*)?)");
  private static final Pattern STRESS =
      Pattern.compile(
          "(?iu)stress|sigma|cauchy|spannung|contrainte|sigm_|sief_|\u03c3"
              + "|(?<![a-z])(s|si|sig)(?![a-z])");
  private static final Pattern OTHER =
      Pattern.compile(
          "(?iu)strain|epsi|dehnung|deform|\u03b5|princ|eigen|deviat|back_?stress|piola|grad|error"
              + "|direction|vector|(?<![a-z])(e|le|pe|ee|ne|me|the|eps|ep[a-z]{2}|rate|f)(?![a-z])");

  /**
   * Columns that make a tensor together.
   *
   * @param stem what their names share, such as {@code S} of {@code S11}
   * @param columns of xx, yy, zz, xy, yz and xz, from 0, or {@link #ABSENT}
   */
  public record Group(String stem, List<Integer> columns) {
    /** Whether all six components are there. */
    public boolean isFull() {
      return !columns.contains(ABSENT);
    }

    /** Whether xx, yy and xy are there, and neither yz nor xz. */
    public boolean isPlane() {
      return has(0) && has(1) && has(3) && !has(4) && !has(5);
    }

    /** The names of the components that are not there. */
    public List<String> missing() {
      return COMPONENTS.stream().filter(name -> !has(COMPONENTS.indexOf(name))).toList();
    }

    private boolean has(int component) {
      return columns.get(component) != ABSENT;
    }
  }

  private TensorNames() {}

  /** Whether a name says stress, as {@code sigma}, {@code S} and {@code Nodal Stress} do. */
  public static boolean isStress(String name) {
    return STRESS.matcher(name).find() && !isOtherQuantity(name);
  }

  /** Whether a name says strain, principal values or another quantity that looks like stress. */
  public static boolean isOtherQuantity(String name) {
    return OTHER.matcher(name).find();
  }

  /**
   * Sorts names such as {@code SXX}, {@code S.S13}, {@code sigma_x} and {@code tau_xy} into
   * tensors. Where a component is named twice, as by xy and yx, the first counts.
   */
  public static List<Group> groups(List<String> names) {
    Map<String, String> stems = new LinkedHashMap<>();
    Map<String, Integer[]> columns = new LinkedHashMap<>();
    for (int column = 0; column < names.size(); column++) {
      Matcher parts = COMPONENT.matcher(names.get(column).strip());
      if (!parts.matches() || parts.group(2).length() == 1 && !isStress(parts.group(1))) {
        continue;
      }
      String stem = (parts.group(1) + parts.group(3)).strip();
      String key =
          stem.toLowerCase(Locale.ROOT).replace("tau", "sigma").replace('\u03c4', '\u03c3');
      key = key.equals("t") ? "s" : key;
      stems.putIfAbsent(key, stem);
      Integer[] found = columns.computeIfAbsent(key, any -> absent());
      int component = component(parts.group(2));
      found[component] = found[component] == ABSENT ? column : found[component];
    }
    List<Group> groups = new ArrayList<>();
    columns.forEach(
        (key, found) -> groups.add(new Group(stems.getOrDefault(key, key), List.of(found))));
    return groups;
  }

  private static Integer[] absent() {
    Integer[] none = new Integer[COMPONENTS.size()];
    Arrays.fill(none, ABSENT);
    return none;
  }

  private static int component(String suffix) {
    String axes =
        suffix.toLowerCase(Locale.ROOT).replace('1', 'x').replace('2', 'y').replace('3', 'z');
    char[] pair = {axes.charAt(0), axes.charAt(axes.length() - 1)};
    Arrays.sort(pair);
    return COMPONENTS.indexOf(new String(pair));
  }
}

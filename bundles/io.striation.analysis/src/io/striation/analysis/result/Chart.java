package io.striation.analysis.result;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * What a chart shows, without how it is drawn.
 *
 * @param layers what it has beside series and marks
 * @param page charts of one page are shown together; three fit side by side. Those with the same x
 *     axis zoom together, and stand above each other if it is a time or one of them has a signal.
 */
public record Chart(
    String title,
    Axis x,
    Axis y,
    List<Series> series,
    List<Mark> marks,
    List<Layer> layers,
    String page) {
  /** How the points of a series are shown. */
  public enum Style {
    /** Joined in their order. */
    LINE,
    /** Joined by a dashed line, for limits. */
    DASHED,
    /** Not joined. */
    POINTS,
    /** As bars about evenly spaced x. */
    BARS,
    /** As the corners of a shaded area. */
    AREA
  }

  /**
   * @param unit may be empty
   * @param logarithmic then points at or below zero are not shown
   */
  public record Axis(String label, String unit, boolean logarithmic) {
    /** A linear axis. */
    public Axis(String label, String unit) {
      this(label, unit, false);
    }

    /** The label with its unit. */
    public String heading() {
      return unit.isEmpty() ? label : label + " [" + unit + "]";
    }
  }

  /**
   * Finite points. A few thousand are enough for any picture; a long signal is a {@link Signal}.
   *
   * @param name empty for a series that takes the colour of the one before and has no legend entry
   */
  public record Series(String name, Style style, double[] x, double[] y) {
    /** Copies the values. */
    public Series {
      x = Finite.copy(x, name);
      y = Finite.copy(y, name);
      if (x.length != y.length) {
        throw new IllegalArgumentException("x and y of " + name + " differ in length");
      }
    }

    /** The area between two curves. */
    public static Series between(Series first, Series second, String name) {
      return new Series(
          name, Style.AREA, outAndBack(first.x(), second.x()), outAndBack(first.y(), second.y()));
    }

    private static double[] outAndBack(double[] out, double[] back) {
      double[] both = Arrays.copyOf(out, out.length + back.length);
      for (int i = 0; i < back.length; i++) {
        both[both.length - 1 - i] = back[i];
      }
      return both;
    }
  }

  /** An upright line at x, with a label that may be empty. */
  public record Mark(String label, double x) {
    /** Refuses what is not finite. */
    public Mark {
      Finite.number(x, label);
    }
  }

  /** Something in a chart beside its series and marks. More kinds may come. */
  public interface Layer {}

  /** A long signal, which can be zoomed to its single samples. */
  public record Signal(Trace trace) implements Layer {}

  /** A shaded stretch of x. Stretches of one group, from 0, have one colour. */
  public record Span(String label, double from, double to, int group) implements Layer {}

  /**
   * Cells coloured by the logarithm of their value; a cell of 0 stays blank.
   *
   * @param x lower edge of the first column
   * @param y lower edge of the first row
   * @param values by column, then row
   */
  public record Cells(
      String label, double x, double width, double y, double height, double[][] values)
      implements Layer {}

  /** Draws a unit of x as long as a unit of y, for pictures of shapes. */
  public record TrueShape() implements Layer {}

  /**
   * Upright lines that the user can drag in the workbench, which then runs the analysis again.
   *
   * @param x rising; a dragged line stays between its neighbours
   * @param settings from the new positions to the new text of settings, by their features' names
   */
  public record Handles(double[] x, Function<double[], Map<String, String>> settings)
      implements Layer {}

  /** Copies the lists. */
  public Chart {
    series = List.copyOf(series);
    marks = List.copyOf(marks);
    layers = List.copyOf(layers);
  }

  /** A chart without layers, on the page "Charts". */
  public Chart(String title, Axis x, Axis y, List<Series> series, List<Mark> marks) {
    this(title, x, y, series, marks, List.of(), "Charts");
  }

  /** This chart with one more layer. */
  public Chart with(Layer layer) {
    List<Layer> more = new ArrayList<>(layers);
    more.add(layer);
    return new Chart(title, x, y, series, marks, more, page);
  }

  /** This chart on another page. */
  public Chart onPage(String name) {
    return new Chart(title, x, y, series, marks, layers, name);
  }

  /** Its layers of one kind. */
  public <L extends Layer> List<L> layers(Class<L> kind) {
    return layers.stream().filter(kind::isInstance).map(kind::cast).toList();
  }
}

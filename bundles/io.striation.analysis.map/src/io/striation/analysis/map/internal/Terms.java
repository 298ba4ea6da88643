package io.striation.analysis.map.internal;

import io.striation.analysis.map.internal.map.ModelHistories;
import io.striation.core.InputException;
import io.striation.model.edit.Setting;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;

/** Reads the text settings of a map. A faulty one gives an {@link InputException}. */
record Terms(ModelHistories settings) {
  /**
   * A load case times a factor, and times a channel unless it is static.
   *
   * @param loadCase from 1
   */
  record Term(int loadCase, double factor, String channel) {}

  /** Both ends are included. */
  record Range(int first, int last) {}

  private static final Pattern RANGE = Pattern.compile("(\\d{1,10})(?:\\s*-\\s*(\\d{1,10}))?");
  private static final int MOST_CASES = 100_000;

  /** A semicolon in a channel's name does not end its binding. */
  private static final String BETWEEN_BINDINGS = ";(?=[^=;]*=|\\s*$|\\s*\\d+\\s*(;|$))";

  List<Term> bindings() {
    List<Term> terms = new ArrayList<>();
    for (String item : items(settings.getBind(), BETWEEN_BINDINGS)) {
      String[] sides = item.split("=", 2);
      if (sides.length < 2 || sides[1].isBlank()) {
        throw new InputException(
            "\"" + item + "\" binds no channel. Write CASE=CHANNEL, as in 1=Fx.");
      }
      List<Term> cases = scaled(sides[0]);
      for (Term term : cases) {
        String channel = sides[1].strip();
        if (cases.size() > 1) {
          channel = channel.replace("#", Integer.toString(term.loadCase()));
        }
        var binding = new Term(term.loadCase(), term.factor(), channel);
        if (terms.contains(binding)) {
          throw new InputException(
              "Case "
                  + term.loadCase()
                  + " is bound to \""
                  + channel
                  + "\" twice. Remove one binding.");
        }
        terms.add(binding);
      }
    }
    return terms;
  }

  List<Term> staticCases() {
    return items(settings.getStaticCases(), "[;,]").stream()
        .flatMap(item -> scaled(item).stream())
        .toList();
  }

  /**
   * @param cases how many the result has, which is what {@code all} stands for
   */
  List<Range> transients(int cases) {
    List<Range> ranges = new ArrayList<>();
    for (String item : items(settings.getTransients(), "[;,]")) {
      Range range = item.equalsIgnoreCase("all") ? new Range(1, cases) : cases(item);
      if (range.last() <= range.first()) {
        throw new InputException(
            "The transient \""
                + item
                + "\" has one step, so no cycle. Give two result sets or more.");
      }
      ranges.add(range);
    }
    return ranges;
  }

  /** Of each load record, and then of each transient. */
  double[] repeats() {
    int events = settings.getLoads().size() + transients(2).size();
    String text = Objects.toString(settings.getRepeats(), "");
    double[] repeats = text.isBlank() ? new double[] {1} : Setting.vector(text);
    if (repeats.length != events || DoubleStream.of(repeats).anyMatch(count -> count <= 0)) {
      throw new InputException(
          events == 1
              ? "There is one event. Give one number above zero."
              : "There are "
                  + events
                  + " events. Give a number above zero for each, as in 1000,20.");
    }
    return repeats;
  }

  boolean wantsNodes(String word) {
    String text = Objects.toString(settings.getNodes(), "").strip();
    return (text.isEmpty() ? "surface" : text).equalsIgnoreCase(word);
  }

  /** None for {@code surface} and {@code all}. */
  List<Range> nodeRanges() {
    if (wantsNodes("surface") || wantsNodes("all")) {
      return List.of();
    }
    String form = "is no set of nodes. Give surface, all, or ids such as 17,200-260.";
    return Stream.of(settings.getNodes().strip().replaceAll("\\s*-\\s*", "-").split("[;,\\s]+", -1))
        .map(item -> range(item, form))
        .toList();
  }

  /** {@code CASE}, {@code FIRST-LAST}, or either with {@code *FACTOR}. */
  private static List<Term> scaled(String text) {
    String[] parts = text.split("\\*", 2);
    double[] factor = parts.length == 1 ? new double[] {1} : Setting.vector(parts[1]);
    if (factor.length != 1 || factor[0] == 0) {
      throw new InputException(
          "\"" + text.strip() + "\" has no factor. Give a number other than 0, as in 2*0.001.");
    }
    Range range = cases(parts[0]);
    return IntStream.rangeClosed(range.first(), range.last())
        .mapToObj(number -> new Term(number, factor[0], ""))
        .toList();
  }

  private static Range cases(String text) {
    String form =
        "is no load case. Give its number from 1, as \"striation inspect\" lists it, or a range such as 3-20.";
    Range range = range(text, form);
    if (range.first() < 1 || range.last() - range.first() >= MOST_CASES) {
      throw new InputException("\"" + text.strip() + "\" " + form);
    }
    return range;
  }

  private static Range range(String text, String form) {
    Matcher matcher = RANGE.matcher(text.strip());
    if (matcher.matches()) {
      long first = Long.parseLong(matcher.group(1));
      long last = matcher.group(2) == null ? first : Long.parseLong(matcher.group(2));
      if (first <= last && last <= Integer.MAX_VALUE) {
        return new Range((int) first, (int) last);
      }
    }
    throw new InputException("\"" + text.strip() + "\" " + form);
  }

  private static List<String> items(@Nullable String text, String separator) {
    return Stream.of(Objects.toString(text, "").split(separator))
        .map(String::strip)
        .filter(item -> !item.isEmpty())
        .toList();
  }
}

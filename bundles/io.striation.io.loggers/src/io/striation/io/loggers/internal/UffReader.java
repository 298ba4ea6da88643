package io.striation.io.loggers.internal;

import io.striation.core.Progress;
import io.striation.core.Units;
import io.striation.io.Channel;
import io.striation.io.FileHead;
import io.striation.io.LoadReader;
import io.striation.io.LoadTable;
import io.striation.io.TextOptions;
import io.striation.io.internal.TimeSteps;
import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reads the time responses of a universal file: datasets 58 (text) and 58b (binary). */
public final class UffReader implements LoadReader {
  /** A delimiter, a dataset's number, and then words, which a plain column of numbers lacks. */
  private static final Pattern START =
      Pattern.compile(
          "(?s)\uFEFF?\\s*-1 *\\r?\\n *(58[bB ]*[ \\d]*\\r?\\n *\\p{L}|\\d{2,4}[bB ]*\\r?\\n.*?\\S +\\S|\\d{2,4}[bB] )");

  private static final int IEEE = 2;

  /**
   * @param time empty where the steps are even
   */
  private record History(UffFunction function, double[] time, double[] values) {}

  @Override
  public boolean accepts(FileHead head) {
    return START.matcher(new String(head.bytes(), StandardCharsets.UTF_8)).lookingAt();
  }

  @Override
  public LoadTable read(Path file, TextOptions options, Progress progress) throws IOException {
    var recording = new Recording(file);
    List<History> histories = new ArrayList<>();
    Set<Integer> others = new TreeSet<>();
    double samples = 0;
    try (var in = new Input(file, progress)) {
      var lines = new UffLines(in);
      while (lines.openDataset()) {
        List<String> words =
            Fortran.words(lines.next().toLowerCase(Locale.ROOT).replaceFirst("b", " b "));
        int dataset = lines.count(words, 0, "the number of a dataset");
        boolean binary = words.contains("b");
        if (dataset != 58) {
          others.add(dataset);
          skip(lines, words, binary ? lines.count(words, 4, "the number of lines") : 0);
          continue;
        }
        UffFunction function = UffFunction.read(lines);
        if (function.otherKind().isPresent()) {
          recording.leaveOut(name(function), function.otherKind().get());
          skip(lines, words, 0);
          continue;
        }
        in.require(function.count(), function.count() + " samples");
        samples += function.count() * (function.even() ? 1.0 : 2.0);
        in.requireMemory(samples);
        var history =
            new History(
                function,
                new double[function.even() ? 0 : function.count()],
                new double[function.count()]);
        if (binary) {
          readBinary(lines, words, history);
        } else {
          readText(lines, history);
        }
        lines.closeDataset();
        histories.add(history);
      }
    }
    if (histories.isEmpty()) {
      others.forEach(dataset -> recording.leaveOut("dataset " + dataset, "not dataset 58"));
    }
    return table(file, histories, recording);
  }

  private static void skip(UffLines lines, List<String> words, int textLines) throws IOException {
    for (int i = 0; i < textLines; i++) {
      lines.next();
    }
    if (words.contains("b")) {
      lines.bytes().skip(lines.count(words, 5, "the number of bytes"));
    }
    lines.skipDataset(words.contains("b"));
  }

  private static void readText(UffLines lines, History history) throws IOException {
    UffFunction function = history.function();
    int width = function.ordinateType() == 2 ? 13 : 20;
    int[] widths = function.even() ? new int[] {width} : new int[] {13, width};
    long wanted = (long) function.count() * widths.length;
    long read = 0;
    while (read < wanted) {
      String line = lines.next();
      if (UffLines.isDelimiter(line)) {
        throw lines.fault(
            "the dataset ends after %s of its %s samples"
                .formatted(read / widths.length, function.count()));
      }
      for (double number : lines.numbers(line, widths)) {
        if (read < wanted) {
          boolean abscissa = !function.even() && read % 2 == 0;
          (abscissa ? history.time() : history.values())[(int) (read++ / widths.length)] = number;
        } else if (number != 0) {
          // Zeros may fill the last line.
          throw lines.fault(
              "the dataset has more than the " + function.count() + " samples that it declares");
        }
      }
    }
  }

  private static void readBinary(UffLines lines, List<String> words, History history)
      throws IOException {
    int order = lines.count(words, 2, "the byte order");
    int format = lines.count(words, 3, "the format of numbers");
    long bytes = lines.count(words, 5, "the number of bytes");
    Input in = lines.bytes();
    if (format != IEEE || order != 1 && order != 2) {
      throw in.fault(
          "the numbers are not IEEE 754 in a known byte order. Export the file as text, dataset 58.");
    }
    in.order(order == 1 ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
    UffFunction function = history.function();
    NumberType type = function.ordinateType() == 2 ? NumberType.FLOAT32 : NumberType.FLOAT64;
    // Beside a double ordinate, writers differ in the precision of the abscissa.
    NumberType abscissa = bytes == 12L * function.count() ? NumberType.FLOAT32 : type;
    in.require((double) function.count() * type.size(), function.count() + " samples");
    for (int i = 0; i < function.count(); i++) {
      if (!function.even()) {
        history.time()[i] = in.number(abscissa);
      }
      history.values()[i] = in.number(type);
    }
  }

  private static String name(UffFunction function) {
    return function.title().isEmpty() ? function.response() : function.title();
  }

  private static LoadTable table(Path file, List<History> histories, Recording recording) {
    Map<String, Long> uses =
        histories.stream()
            .collect(
                Collectors.groupingBy(history -> name(history.function()), Collectors.counting()));
    Optional<Channel> shared = Optional.empty();
    for (History history : histories) {
      UffFunction function = history.function();
      String name = name(function);
      if (uses.getOrDefault(name, 0L) > 1 && !function.title().isEmpty()) {
        name = (name + " " + function.response()).strip();
      }
      OptionalDouble step =
          TimeSteps.inSeconds(function.step(), Units.seconds(function.timeUnit()));
      if (!function.even()) {
        Channel time =
            Channel.recorded(
                file, ("time of " + name).strip(), function.timeUnit(), history.time(), step);
        step = time.stepAsTime(recording.warnings());
        if (history == histories.get(0)
            && histories.stream().allMatch(other -> Arrays.equals(other.time(), history.time()))) {
          shared = Optional.of(Channel.of("time", time.unit(), time.values(), step));
        }
      } else if (step.isEmpty()) {
        recording
            .warnings()
            .add(
                "\"%s\" has no time step, since its abscissa steps by %s (%s)."
                    .formatted(name, function.step(), function.timeUnit()));
      }
      recording.add(name, function.unit(), history.values(), step);
    }
    return recording.table(shared);
  }
}

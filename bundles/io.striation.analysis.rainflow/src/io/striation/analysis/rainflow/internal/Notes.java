package io.striation.analysis.rainflow.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Sentences about records. Of those that differ only in record and numbers, the first are kept. */
final class Notes {
  private static final int EXAMPLES = 3;
  private static final int MOST_KINDS = 100;
  private static final Pattern NUMBER = Pattern.compile("-?\\d[\\d.]*(e-?\\d+)?");

  private static final class Kind {
    private final List<String> examples = new ArrayList<>();
    private int more;
  }

  private final Map<String, Kind> kinds = new LinkedHashMap<>();
  private int others;

  /**
   * @param record how the sentence names it
   */
  void add(String record, String sentence) {
    String form = NUMBER.matcher(sentence.replace(record, "")).replaceAll("#");
    if (kinds.size() == MOST_KINDS && !kinds.containsKey(form)) {
      others++;
      return;
    }
    Kind kind = kinds.computeIfAbsent(form, unseen -> new Kind());
    if (kind.examples.contains(sentence)) {
      return;
    }
    if (kind.examples.size() < EXAMPLES) {
      kind.examples.add(sentence);
    } else {
      kind.more++;
    }
  }

  List<String> sentences() {
    List<String> all = new ArrayList<>();
    for (Kind kind : kinds.values()) {
      if (kind.more == 0) {
        all.addAll(kind.examples);
      } else {
        all.add(
            kind.examples.get(0)
                + " The like holds "
                + (kind.more + EXAMPLES - 1)
                + " more times.");
      }
    }
    if (others > 0) {
      all.add(
          others + " more notes on single records are left out. Run fewer records to see them.");
    }
    return all;
  }
}

package io.striation.analysis.run;

import io.striation.analysis.result.Result;
import java.util.List;

/**
 * The result of one analysis or stress path, with all that went into it.
 *
 * @param name of the part in the study
 * @param type id of the kind of analysis, or {@link #STRESS_PATH}
 * @param label that kind, for people
 * @param verdicts one for each limit of the analysis
 */
public record Outcome(
    String name,
    String type,
    String label,
    Result result,
    List<Input> inputs,
    List<Verdict> verdicts) {
  /** The type of a stress path's outcome. */
  public static final String STRESS_PATH = "stress-path";

  /** Whether every limit is kept; true where there is none. */
  public boolean passed() {
    return verdicts.stream().allMatch(Verdict::passed);
  }

  /** This outcome with more warnings. */
  public Outcome warned(List<String> warnings) {
    return new Outcome(
        name, type, label, result.toBuilder().warn(warnings).build(), inputs, verdicts);
  }

  /**
   * One setting as it was used.
   *
   * @param part the part that has it
   * @param key the name of its feature
   * @param unit may be empty
   */
  public record Input(String part, String key, String label, String value, String unit) {
    /** The value with its unit. */
    public String text() {
      return (value + " " + unit).strip();
    }
  }
}

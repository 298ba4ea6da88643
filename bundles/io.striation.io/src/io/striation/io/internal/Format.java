package io.striation.io.internal;

import java.util.List;

/**
 * A format that an installed reader knows.
 *
 * @param id by which a user forces the format, such as {@code frd}
 * @param name as messages have it
 * @param holdsStress true for a solver's result, false for a table of loads
 * @param endings the usual ones, without the dot
 */
public record Format(String id, String name, boolean holdsStress, List<String> endings) {
  /** Copies the list. */
  public Format {
    endings = List.copyOf(endings);
  }
}

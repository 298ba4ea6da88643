package io.striation.io;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/**
 * The columns of one file.
 *
 * @param time the column that the reader took for time, as the file gives it (date-time stamps as
 *     seconds from the first); empty if the file has only a time step, or several time bases
 * @param channels the other columns of numbers, in file order; in a logger's file they may differ
 *     in length and time step
 * @param place where the row with this index (from 0) stands in the file, such as {@code line 12}
 * @param warnings what the user should know, such as a column that was left out
 * @param textColumns the columns with words, in file order; one that has numbers too is also among
 *     the channels, as a faulty one
 * @param guesses how the reader took the file where its format leaves a choice
 */
public record LoadTable(
    Optional<Channel> time,
    List<Channel> channels,
    IntFunction<String> place,
    List<String> warnings,
    List<TextColumn> textColumns,
    List<Guess> guesses) {
  /**
   * Labels, such as the names or outcomes of specimens. Readers drop them from long records.
   *
   * @param cells one for each row, trimmed; empty where the file has nothing
   */
  public record TextColumn(String name, List<String> cells) {
    /** Copies the list. */
    public TextColumn {
      cells = List.copyOf(cells);
    }
  }

  /**
   * One choice, whether the reader made it or the user stated it.
   *
   * @param subject {@code encoding}, {@code separator}, {@code decimal mark}, {@code header lines},
   *     {@code time column} or {@code sheet}
   * @param value spelt as in {@link TextOptions}
   */
  public record Guess(String subject, String value) {}

  /** Copies the lists. */
  public LoadTable {
    channels = List.copyOf(channels);
    warnings = List.copyOf(warnings);
    textColumns = List.copyOf(textColumns);
    guesses = List.copyOf(guesses);
  }

  /** A table without text, from a format that leaves nothing to guess. */
  public LoadTable(
      Optional<Channel> time,
      List<Channel> channels,
      IntFunction<String> place,
      List<String> warnings) {
    this(time, channels, place, warnings, List.of(), List.of());
  }

  /** A warning for each column of words alone, for those who use only the numbers. */
  public List<String> unusedText() {
    return textColumns.stream()
        .map(TextColumn::name)
        .filter(name -> channels.stream().noneMatch(channel -> channel.name().equals(name)))
        .map(name -> "the column \"" + name + "\" holds text and was left out.")
        .toList();
  }

  /** Time, if there is any, and then the channels. */
  public List<Channel> columns() {
    return Stream.concat(time.stream(), channels.stream()).toList();
  }
}

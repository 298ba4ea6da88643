package io.striation.analysis.map.internal;

import io.striation.analysis.History;
import io.striation.core.InputException;
import io.striation.core.Progress;
import io.striation.fatigue.Confidence;
import io.striation.fatigue.Counting;
import io.striation.fatigue.DamageAnalysis;
import io.striation.fatigue.Residue;
import io.striation.fatigue.SnCurve;
import io.striation.fatigue.StressRecord;
import io.striation.fatigue.meanstress.Correction;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;

/** The blocks that are asked for, or else the fewest that suit a channel which has any. */
record SuitedBlocks(@Nullable Integer asked) implements Loading.Blocks {
  @Override
  public int of(String name, int steps, List<History> channels, Progress progress) {
    Integer given = asked;
    if (given == null) {
      double count = channels.size();
      return IntStream.range(0, channels.size())
          .map(i -> suitedBlocks(channels.get(i), progress.part(i / count, (i + 1) / count)))
          .filter(blocks -> blocks > 1)
          .min()
          .orElse(1);
    }
    if (given > steps) {
      throw new InputException(
          name + " has " + steps + " steps, too few for " + given + " blocks. Use fewer blocks.");
    }
    return given;
  }

  /** As many as the damage of this channel alone would get; none if it is too short. */
  private static int suitedBlocks(History history, Progress progress) {
    var counting =
        new Counting(SnCurve.of(1, 1, SnCurve.Basis.RANGE), Correction.NONE, Residue.HALF);
    var method =
        new DamageAnalysis.Settings(
            counting, new Confidence(0.95, Confidence.Form.STUDENT, 0), 0, false, List.of());
    return DamageAnalysis.run(
            List.of(new StressRecord(history.samples(), history.splits())), method, progress)
        .blocks()
        .size();
  }
}

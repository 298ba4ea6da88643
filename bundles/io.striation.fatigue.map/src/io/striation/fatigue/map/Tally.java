package io.striation.fatigue.map;

import io.striation.fatigue.Counting;
import io.striation.fatigue.CycleSink;
import io.striation.fatigue.RainflowCounter;
import io.striation.fatigue.Residue;
import io.striation.fatigue.UnorderedSink;
import java.util.Arrays;

/**
 * Counts the histories of one event, one after another, as a whole and by blocks in a single pass.
 *
 * <p>A loop that closes within a block also closes in the whole. So only the blocks are counted,
 * and then their joined residues, which are short.
 */
final class Tally implements UnorderedSink, Counted.Counter {
  private final Event event;
  private final Counting counting;
  private final Cycles cycles;
  private final RainflowCounter counter;
  private double[] residues = new double[256];
  private int size;

  /** Where the residues of each stretch between gaps end. */
  private final int[] stretchEnds;

  private int stretches;
  private int step;
  private int piece;
  private int block;

  Tally(Event event, Counting counting) {
    this.event = event;
    this.counting = counting;
    cycles = new Cycles(counting);
    counter = new RainflowCounter(Residue.HALF, this);
    stretchEnds = new int[event.splits().length + 1];
  }

  @Override
  public Cycles cycles() {
    return cycles;
  }

  @Override
  public void accept(int tile, double[] values) {
    if (tile == 0) {
      cycles.clear();
      size = 0;
      stretches = 0;
      step = 0;
      piece = 0;
      block = 0;
    }
    int length = event.length(tile);
    int from = 0;
    while (from < length) {
      if (step == (piece == 0 ? 0 : event.pieceEnd(piece - 1))) {
        keep(values[from]);
      }
      int taken = Math.min(length - from, event.pieceEnd(piece) - step);
      counter.accept(values, from, from + taken);
      from += taken;
      step += taken;
      if (step == event.pieceEnd(piece)) {
        endPiece();
      }
    }
  }

  private void endPiece() {
    counter.finish();
    counter.restart();
    piece++;
    if (step == event.blockEnd(block)) {
      cycles.endBlock();
      block++;
    }
    if (event.breaksAt(step)) {
      stretchEnds[stretches++] = size;
    }
    if (step == event.steps()) {
      countResidues(
          counting.residue(), (from, to, count, i, j) -> cycles.addToWhole(from, to, count));
      if (counting.residue() != Residue.HALF && counting.curve().fatigueLimit() > 0) {
        countResidues(Residue.HALF, (from, to, count, i, j) -> cycles.addUncounted(from, to));
      }
    }
  }

  private void countResidues(Residue rule, CycleSink sink) {
    for (int i = 0; i < stretches; i++) {
      var joined = new RainflowCounter(rule, sink);
      joined.accept(residues, i == 0 ? 0 : stretchEnds[i - 1], stretchEnds[i]);
      joined.finish();
    }
  }

  /** Half cycles come in the order of time, each from the end of the one before. */
  @Override
  public void cycle(double from, double to, double count, long fromIndex, long toIndex) {
    cycles.addToBlock(from, to, count);
    if (count != 1) {
      keep(to);
    }
  }

  @Override
  public void addFull(double[] from, double[] to, int first, int end) {
    cycles.addToBlock(from, to, first, end);
  }

  private void keep(double reversal) {
    if (size == residues.length) {
      residues = Arrays.copyOf(residues, 2 * size);
    }
    residues[size++] = reversal;
  }
}

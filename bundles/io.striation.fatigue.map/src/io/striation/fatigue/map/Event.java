package io.striation.fatigue.map;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One stretch of service: how much of each load case acts at each step. Immutable.
 *
 * <p>Channels are kept in tiles that fit the cache. A loop over a tile reads all its arrays at the
 * same index, which is what HotSpot needs to turn it into vector instructions.
 */
public final class Event implements Serializable {
  private static final long serialVersionUID = 1L;

  /** Steps in a tile. */
  static final int TILE = 1024;

  /**
   * A measured load or a modal coordinate.
   *
   * @param factors how much of each load case one unit of it gives
   */
  public record Channel(double[] samples, double[] factors) {}

  /** A channel without its samples. */
  private record Term(double[] factors, double lowest, double highest) implements Serializable {}

  /** By tile, channel and step; none in a transient. */
  private final double[][][] tiles;

  private final List<Term> terms;
  private final int[] sequence;
  private final double[] constant;
  private final int steps;
  private final int[] splits;
  private final double repeats;
  private final int blocks;
  private final int[] cuts;

  private Event(
      List<Channel> channels, int[] sequence, double[] constant, int[] splits, double repeats) {
    this.sequence = sequence.clone();
    this.constant = constant.clone();
    this.splits = splits.clone();
    this.repeats = repeats;
    steps = channels.isEmpty() ? sequence.length : channels.get(0).samples().length;
    if (steps == 0 || channels.stream().anyMatch(channel -> channel.samples().length != steps)) {
      throw new IllegalArgumentException("An event needs channels of one length, or a sequence");
    }
    terms = channels.stream().map(Event::term).toList();
    tiles = new double[(steps - 1) / TILE + 1][channels.size()][];
    for (int tile = 0; tile < tiles.length; tile++) {
      for (int i = 0; i < channels.size(); i++) {
        tiles[tile][i] =
            Arrays.copyOfRange(channels.get(i).samples(), tile * TILE, tile * TILE + length(tile));
      }
    }
    blocks = 1;
    cuts = findCuts();
  }

  private Event(Event other, int blocks) {
    tiles = other.tiles;
    terms = other.terms;
    sequence = other.sequence;
    constant = other.constant;
    steps = other.steps;
    splits = other.splits;
    repeats = other.repeats;
    this.blocks = blocks;
    cuts = findCuts();
  }

  private static Term term(Channel channel) {
    var extremes = Arrays.stream(channel.samples()).summaryStatistics();
    return new Term(channel.factors().clone(), extremes.getMin(), extremes.getMax());
  }

  /**
   * Load cases superposed by channels of equal length.
   *
   * @param constant how much of each load case acts throughout
   * @param splits ascending; the index of the first sample after each gap. No cycle spans one.
   * @param repeats how often the service holds the event
   */
  public static Event superposed(
      List<Channel> channels, double[] constant, int[] splits, double repeats) {
    return new Event(channels, new int[0], constant, splits, repeats);
  }

  /** Load cases that follow one another, such as the result sets of a transient solution. */
  public static Event inSequence(int[] cases, double[] constant, double repeats) {
    return new Event(List.of(), cases, constant, new int[0], repeats);
  }

  /** This event cut into blocks, from whose scatter its confidence limit follows; 1 gives none. */
  public Event inBlocks(int count) {
    if (count < 1 || count > steps) {
      throw new IllegalArgumentException(steps + " steps do not make " + count + " blocks");
    }
    return new Event(this, count);
  }

  public int steps() {
    return steps;
  }

  public double repeats() {
    return repeats;
  }

  public int blocks() {
    return blocks;
  }

  /** The index of the first sample after each gap. */
  public int[] splits() {
    return splits.clone();
  }

  /** Whether every stress is a multiple of one channel, which then needs counting only once. */
  public boolean isProportional() {
    return terms.size() == 1 && Arrays.stream(constant).allMatch(factor -> factor == 0);
  }

  private int[] findCuts() {
    return IntStream.concat(IntStream.of(splits), IntStream.range(0, blocks).map(this::blockEnd))
        .sorted()
        .distinct()
        .toArray();
  }

  /** The end of a piece; pieces end with each block and at each gap. */
  int pieceEnd(int piece) {
    return cuts[piece];
  }

  int blockEnd(int block) {
    return (int) ((block + 1L) * steps / blocks);
  }

  /** Whether no cycle goes on from the step before to this one. */
  boolean breaksAt(int step) {
    return step == steps || Arrays.binarySearch(splits, step) >= 0;
  }

  int tileCount() {
    return tiles.length;
  }

  int length(int tile) {
    return Math.min(TILE, steps - tile * TILE);
  }

  /** Half the range of the factor on a load case; in a transient, 1 for each of its cases. */
  double swing(int loadCase) {
    double swing = IntStream.of(sequence).anyMatch(step -> step == loadCase) ? 1 : 0;
    for (Term term : terms) {
      swing += Math.abs(term.factors()[loadCase]) * (term.highest() - term.lowest()) / 2;
    }
    return swing;
  }

  /** A bound on a norm of the stress at any step, from that of each case (triangle inequality). */
  double peak(double[] norms) {
    double peak = IntStream.of(sequence).mapToDouble(step -> norms[step]).max().orElse(0);
    for (int i = 0; i < norms.length; i++) {
      peak += Math.abs(constant[i]) * norms[i];
      for (Term term : terms) {
        peak += Math.abs(term.factors()[i]) * Math.max(term.highest(), -term.lowest()) * norms[i];
      }
    }
    return peak;
  }

  /**
   * What {@link #fill} needs for a measure that is linear in the stress: its value for one unit of
   * each channel, or at each step of a transient, and last its constant part.
   *
   * @param weights of the six components
   */
  double[] coefficients(double[] site, double[] weights) {
    double[] ofCase = Tensors.measures(site, weights);
    double[] coefficients = new double[terms.size() + sequence.length + 1];
    for (int i = 0; i < terms.size(); i++) {
      coefficients[i] = Tensors.dot(terms.get(i).factors(), ofCase);
    }
    for (int i = 0; i < sequence.length; i++) {
      coefficients[i] = ofCase[sequence[i]];
    }
    coefficients[coefficients.length - 1] = Tensors.dot(constant, ofCase);
    return coefficients;
  }

  /**
   * Rows whose products with the coefficients of two linear measures have their covariance over the
   * steps as the scalar product: a root of the channels' covariance. None for a transient.
   */
  double[][] covarianceRoot() {
    int size = terms.size();
    if (size == 0) {
      return new double[0][];
    }
    double[] means = new double[size];
    for (double[][] tile : tiles) {
      Arrays.setAll(
          means, i -> means[i] + Arrays.stream(tile[i]).map(x -> x - tiles[0][i][0]).sum() / steps);
    }
    double[][] covariance = new double[size][size];
    for (double[][] tile : tiles) {
      double[][] centred = new double[size][];
      for (int i = 0; i < size; i++) {
        double mean = tiles[0][i][0] + means[i];
        centred[i] = Arrays.stream(tile[i]).map(x -> x - mean).toArray();
        for (int j = 0; j <= i; j++) {
          covariance[i][j] += Tensors.dot(centred[i], centred[j]) / steps;
          covariance[j][i] = covariance[i][j];
        }
      }
    }
    return Variation.root(covariance);
  }

  /** The whole history of a linear measure. */
  double[] history(double[] coefficients) {
    double[] history = new double[steps];
    double[] values = new double[length(0)];
    for (int tile = 0; tile < tiles.length; tile++) {
      fill(coefficients, tile, values);
      System.arraycopy(values, 0, history, tile * TILE, length(tile));
    }
    return history;
  }

  /** Writes a linear measure at the steps of a tile. */
  void fill(double[] coefficients, int tile, double[] out) {
    int n = length(tile);
    double offset = coefficients[coefficients.length - 1];
    double[][] channels = tiles[tile];
    int done = Math.min(3, channels.length);
    if (done == 0) {
      System.arraycopy(coefficients, tile * TILE, out, 0, n);
      setThree(out, n, offset, new double[][] {out, out, out}, 1, 0, 0);
    } else {
      // A channel that is lacking repeats the first, with a factor of 0.
      setThree(
          out,
          n,
          offset,
          channels,
          coefficients[0],
          done > 1 ? coefficients[1] : 0,
          done > 2 ? coefficients[2] : 0);
    }
    for (; done + 3 <= channels.length; done += 3) {
      addThree(out, n, channels, coefficients, done);
    }
    for (; done < channels.length; done++) {
      addOne(out, n, channels[done], coefficients[done]);
    }
  }

  private static void setThree(
      double[] out, int n, double offset, double[][] channels, double a, double b, double c) {
    double[] x = channels[0];
    double[] y = channels[1 % channels.length];
    double[] z = channels[2 % channels.length];
    for (int i = 0; i < n; i++) {
      out[i] = a * x[i] + b * y[i] + c * z[i] + offset;
    }
  }

  private static void addThree(
      double[] out, int n, double[][] channels, double[] factors, int first) {
    double[] x = channels[first];
    double[] y = channels[first + 1];
    double[] z = channels[first + 2];
    double a = factors[first];
    double b = factors[first + 1];
    double c = factors[first + 2];
    for (int i = 0; i < n; i++) {
      out[i] += a * x[i] + b * y[i] + c * z[i];
    }
  }

  private static void addOne(double[] out, int n, double[] channel, double factor) {
    for (int i = 0; i < n; i++) {
      out[i] += factor * channel[i];
    }
  }
}

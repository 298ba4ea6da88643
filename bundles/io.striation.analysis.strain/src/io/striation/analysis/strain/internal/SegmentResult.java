package io.striation.analysis.strain.internal;

import io.striation.analysis.result.Chart.Span;
import io.striation.analysis.result.Export;
import io.striation.analysis.result.Result;
import io.striation.analysis.result.Table;
import io.striation.analysis.result.Table.Column;
import io.striation.analysis.result.Value;
import io.striation.analysis.strain.internal.strain.StrainFatigue;
import io.striation.core.InputException;
import io.striation.core.Numbers;
import io.striation.core.Progress;
import io.striation.fatigue.strain.DamageModel;
import io.striation.fatigue.strain.Playback;
import io.striation.fatigue.strain.Segments.Segment;
import io.striation.fatigue.strain.ShortSignal;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.OptionalDouble;

/** The most damaging segments, and the shortened test signal that is made of them. */
final class SegmentResult {
  private static final int USUAL_SEGMENTS = 100;
  private static final int MOST_SEGMENTS = 100_000;
  private static final int LISTED = 10;
  private static final int MOST_SHADED = 500;

  /** A test signal that does more than this share tests another load. */
  private static final double TOO_SEVERE = 1.1;

  private final Counted counted;
  private final DamageModel model;
  private final Load load;
  private final double damage;
  private final List<Segment> ranked;
  private final OptionalDouble wanted;

  SegmentResult(Counted counted, DamageModel model, StrainFatigue settings) {
    this.counted = counted;
    this.model = model;
    load = counted.load();
    damage = counted.damage(model);
    Double share = settings.getKeepShare();
    wanted = share == null ? OptionalDouble.empty() : OptionalDouble.of(share);
    ranked = counted.by(model).segments().ranked();
  }

  /** Of a segment, in samples. */
  static int length(StrainFatigue settings, Load load) {
    int samples = load.samples().length;
    Double stated = settings.getSegmentLength();
    double length =
        stated == null ? Math.ceil((double) samples / USUAL_SEGMENTS) : stated / load.step();
    double shortest = Math.max(1, (double) samples / MOST_SEGMENTS);
    if (Math.round(length) < shortest) {
      throw new InputException(
          "The segments are too short for this record. Give a --segment-length of at least "
              + Numbers.format(Math.ceil(shortest) * load.step())
              + ".");
    }
    return (int) Math.min(samples, Math.round(length));
  }

  /** Returns the stretches to shade: those of the test signal, or else the listed ones. */
  List<Span> addTo(Result.Builder result, Progress progress) {
    if (damage == 0) {
      if (wanted.isPresent()) {
        result.warn(List.of("Without damage there is no shortened signal."));
      }
      return List.of();
    }
    List<Segment> shaded = ranked.stream().filter(one -> one.damage() > 0).limit(LISTED).toList();
    result.add(table("segments", "The most damaging segments", shaded));
    if (wanted.isPresent()) {
      shaded = addShortSignal(wanted.getAsDouble(), result, progress);
    }
    return shaded.size() > MOST_SHADED
        ? List.of()
        : shaded.stream()
            .map(one -> new Span("", load.time(one.from()), load.time(one.to()), 0))
            .toList();
  }

  private List<Segment> addShortSignal(double share, Result.Builder result, Progress progress) {
    int[] counts = {0};
    ShortSignal.Verified found =
        ShortSignal.keeping(
            share,
            load.samples(),
            ranked,
            signal -> {
              double left = Math.pow(0.8, counts[0]++);
              var joined =
                  new Playback(
                      load.response(), counted.residue(), List.of(signal::play), signal.length());
              return counted.by(model).law().damage(joined, progress.part(1 - left, 1 - 0.8 * left))
                  / damage;
            });
    ShortSignal signal = found.signal();
    double length = (double) signal.length() / load.samples().length;
    result
        .add(
            Value.of(
                "keptDamageShare",
                "Share of the damage in the shortened signal",
                found.share(),
                ""))
        .add(Value.of("keptLengthShare", "Its share of the length", length, ""))
        .add(table("keptSegments", "The pieces of the shortened signal", signal.pieces()))
        .add(new Export("-shortened.csv", out -> write(signal, out)))
        .method(
            "The shortened signal joins the most damaging segments and those with the extremes, in their order, by half cosines. Its share of the damage is from counting it anew by "
                + model.label()
                + ". Its values are those after processing.");
    if (found.share() < share - 1e-9 || found.share() > TOO_SEVERE) {
      result.warn(
          List.of(
              "The shortened signal does "
                  + Numbers.percent(found.share())
                  + " of the record's damage, since joining its pieces changes the loops."));
    }
    return signal.pieces();
  }

  private Table table(String key, String title, List<Segment> rows) {
    String unit = load.timeAxis().unit();
    return new Table(
        key,
        title,
        List.of(
            new Column(
                "from",
                "From",
                unit,
                rows.stream().mapToDouble(one -> load.time(one.from())).toArray()),
            new Column(
                "to", "To", unit, rows.stream().mapToDouble(one -> load.time(one.to())).toArray()),
            new Column(
                "damage", "Damage", "", rows.stream().mapToDouble(Segment::damage).toArray()),
            new Column(
                "share",
                "Share",
                "",
                rows.stream().mapToDouble(one -> one.damage() / damage).toArray())));
  }

  /** Values have all their digits, so that the file does the damage that is reported. */
  private void write(ShortSignal signal, OutputStream stream) throws IOException {
    Writer out = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
    boolean timed = load.history().timeStep().isPresent();
    BigDecimal step = new BigDecimal(load.step(), new MathContext(12)).stripTrailingZeros();
    String heading = load.valueAxis().heading();
    if (heading.matches("(?s).*[,;\"\\n].*")) {
      heading = '"' + heading.replace("\"", "\"\"") + '"';
    }
    out.write((timed ? "Time [s]," : "") + heading + "\n");
    long[] row = {0};
    try {
      signal.play(
          (chunk, from, to) -> {
            try {
              for (int i = from; i < to; i++) {
                if (timed) {
                  out.write(step.multiply(BigDecimal.valueOf(row[0]++)).toPlainString() + ",");
                }
                out.write(chunk[i] + "\n");
              }
            } catch (IOException e) {
              throw new UncheckedIOException(e);
            }
          });
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
    out.flush();
  }
}

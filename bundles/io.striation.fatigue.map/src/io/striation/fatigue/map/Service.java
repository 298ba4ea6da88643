package io.striation.fatigue.map;

import io.striation.fatigue.Counting;
import io.striation.fatigue.Residue;
import java.util.List;
import java.util.Optional;

/**
 * What every site of a model goes through, and how it is judged.
 *
 * <p>A site is a place with one stress history, such as a face of a shell at a node. It is given as
 * an array: xx, yy, zz, xy, yz and xz of each load case in turn, in MPa.
 *
 * @param findleyFactor k of {@link Criterion#FINDLEY}
 * @param confidence level of the two-sided interval whose upper limit is computed
 * @param localStrain if present, it gives the damage in place of the counting's curve
 */
public record Service(
    List<Event> events,
    Criterion criterion,
    double findleyFactor,
    Counting counting,
    double confidence,
    Optional<LocalStrain> localStrain) {
  /** Copies the list. */
  public Service {
    events = List.copyOf(events);
  }

  /** Judged by an S-N curve. */
  public Service(
      List<Event> events,
      Criterion criterion,
      double findleyFactor,
      Counting counting,
      double confidence) {
    this(events, criterion, findleyFactor, counting, confidence, Optional.empty());
  }

  /** Judged by strain-life, which has no blocks and is not for Findley's criterion. */
  public Service(List<Event> events, Criterion criterion, LocalStrain method) {
    this(events, criterion, 0, method.guide(), 0.95, Optional.of(method));
    if (criterion == Criterion.FINDLEY || hasBlocks()) {
      throw new IllegalArgumentException("Strain-life takes neither blocks nor Findley's cycles");
    }
  }

  Counted.Counter counter(Event event) {
    return localStrain.isPresent()
        ? new Reversals(event, localStrain.get())
        : new Tally(event, counting);
  }

  /** The same service with another rule for the residue. */
  public Service with(Residue residue) {
    return new Service(
        events,
        criterion,
        findleyFactor,
        new Counting(counting.curve(), counting.correction(), residue),
        confidence,
        localStrain.map(method -> new LocalStrain(method.response(), method.law(), residue)));
  }

  /** The same service, judged by another criterion. */
  public Service with(Criterion other) {
    return new Service(events, other, findleyFactor, counting, confidence, localStrain);
  }

  /** The load case in which a measure of stress, given for each case, swings furthest. */
  int leadingCase(double[] measures) {
    int leading = 0;
    double widest = -1;
    for (Event event : events) {
      for (int i = 0; i < measures.length; i++) {
        double swing = Math.abs(measures[i]) * event.swing(i);
        if (swing > widest) {
          widest = swing;
          leading = i;
        }
      }
    }
    return leading;
  }

  /** Whether any event is cut into blocks, without which there is no confidence limit. */
  public boolean hasBlocks() {
    return events.stream().anyMatch(event -> event.blocks() > 1);
  }
}

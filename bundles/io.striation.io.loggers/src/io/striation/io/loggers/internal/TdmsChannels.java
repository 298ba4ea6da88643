package io.striation.io.loggers.internal;

import io.striation.core.InputException;
import io.striation.core.Units;
import io.striation.io.Channel;
import io.striation.io.LoadTable;
import io.striation.io.internal.TimeSteps;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;

/** Makes histories of the channels of a TDMS file: scaled, named, and with their time steps. */
final class TdmsChannels {
  /** A channel in engineering units. */
  private record Signal(TdmsObject object, String name, String unit, double[] values) {
    String group() {
      return object.names().get(0);
    }
  }

  /** A channel of time, and the step that it gives to those of its length. */
  private record Clock(Signal signal, OptionalDouble step) {}

  private final Path file;
  private final Map<List<String>, TdmsObject> objects;
  private final Recording recording;

  TdmsChannels(Path file, Map<List<String>, TdmsObject> objects, Recording recording) {
    this.file = file;
    this.objects = objects;
    this.recording = recording;
  }

  /**
   * @param statedTime the option {@code --time}
   */
  LoadTable table(String statedTime) {
    List<Signal> signals = signals();
    List<Clock> clocks = new ArrayList<>();
    List<Signal> histories = new ArrayList<>();
    for (int i = 0; i < signals.size(); i++) {
      Signal signal = signals.get(i);
      boolean stamps = signal.object().kind() == TdmsType.Kind.STAMP;
      Channel plain =
          Channel.recorded(
              file,
              signal.object().names().get(1),
              signal.unit(),
              signal.values(),
              OptionalDouble.empty());
      boolean time =
          statedTime.isEmpty()
              ? stamps || signals.size() > 1 && plain.looksLikeTime()
              : statedTime.equalsIgnoreCase(signal.name())
                  || statedTime.equals(String.valueOf(i + 1));
      if (time) {
        clocks.add(new Clock(signal, plain.stepAsTime(recording.warnings())));
      } else if (stamps) {
        recording.leaveOut(signal.name(), "time stamps");
      } else {
        histories.add(signal);
      }
    }
    boolean stated = !statedTime.isEmpty() && !statedTime.equalsIgnoreCase("none");
    if (stated && clocks.isEmpty()) {
      throw InputException.in(
          file,
          "--time names \"%s\", but there is no such channel. Use none, or one of: %s."
              .formatted(
                  statedTime,
                  signals.stream().map(Signal::name).collect(Collectors.joining(", "))));
    }
    Set<Optional<Clock>> used = new HashSet<>();
    for (Signal signal : histories) {
      Optional<Clock> clock =
          clocks.stream()
              .filter(candidate -> candidate.signal().values().length == signal.values().length)
              .filter(candidate -> stated || candidate.signal().group().equals(signal.group()))
              .findFirst();
      used.add(clock);
      OptionalDouble step = increment(signal.object());
      // A waveform without timing has the increment 1.
      if (clock.isPresent() && (stated || step.orElse(1) == 1)) {
        step = clock.get().step();
      }
      recording.add(signal.name(), signal.unit(), signal.values(), step);
    }
    clocks.stream()
        .filter(clock -> !used.contains(Optional.of(clock)))
        .forEach(
            clock -> recording.leaveOut(clock.signal().name(), "times that go with no channel"));
    Optional<Clock> shared = used.size() == 1 ? used.iterator().next() : Optional.empty();
    return recording.table(
        shared.map(
            clock ->
                Channel.of(
                    clock.signal().name(),
                    clock.signal().unit(),
                    clock.signal().values(),
                    clock.step())));
  }

  private static OptionalDouble increment(TdmsObject channel) {
    String unit = channel.text("wf_xunit_string");
    return TimeSteps.inSeconds(
        channel.number("wf_increment").orElse(0), Units.seconds(unit.isEmpty() ? "s" : unit));
  }

  private List<Signal> signals() {
    List<TdmsObject> channels =
        objects.values().stream().filter(object -> object.names().size() == 2).toList();
    Map<String, Long> uses =
        channels.stream()
            .collect(
                Collectors.groupingBy(channel -> channel.names().get(1), Collectors.counting()));
    List<Signal> signals = new ArrayList<>();
    for (TdmsObject channel : channels) {
      String own = channel.names().get(1);
      String name =
          (uses.getOrDefault(own, 0L) > 1 ? String.join("/", channel.names()) : own).strip();
      if (channel.kind() == TdmsType.Kind.TEXT || channel.kind() == TdmsType.Kind.COMPLEX) {
        recording.leaveOut(name, channel.kind() == TdmsType.Kind.TEXT ? "text" : "complex data");
      } else if (channel.samples().isEmpty()) {
        recording.leaveOut(name, "no samples");
      } else if (channel.text("wf_xunit_string").matches("(?i)k?Hz")) {
        recording.leaveOut(name, "a spectrum");
      } else {
        try {
          signals.add(signal(channel, name));
        } catch (TdmsScaling.Unusable e) {
          recording.leaveOut(name, String.valueOf(e.getMessage()));
        }
      }
    }
    return signals;
  }

  private Signal signal(TdmsObject channel, String name) throws TdmsScaling.Unusable {
    if (channel.kind() == TdmsType.Kind.STAMP) {
      double[] seconds = channel.samples().values().iterator().next().array();
      return new Signal(
          channel, name, "s", Arrays.stream(seconds).map(time -> time - seconds[0]).toArray());
    }
    if (!channel.changed().isEmpty()) {
      recording
          .warnings()
          .add(
              "In the course of \"%s\", the file changes %s. The last value was used for all samples; check the earlier ones."
                  .formatted(name, String.join(", ", channel.changed())));
    }
    List<TdmsObject> owners = new ArrayList<>();
    for (int depth = 2; depth >= 0; depth--) {
      TdmsObject owner = objects.get(channel.names().subList(0, depth));
      if (owner != null) {
        owners.add(owner);
      }
    }
    String unit = channel.text("unit_string");
    return new Signal(
        channel,
        name,
        unit.isEmpty() ? channel.text("NI_UnitDescription") : unit,
        TdmsScaling.values(owners, recording.warnings()));
  }
}

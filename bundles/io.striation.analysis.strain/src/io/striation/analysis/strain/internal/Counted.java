package io.striation.analysis.strain.internal;

import io.striation.analysis.Inputs;
import io.striation.analysis.strain.internal.strain.StrainFatigue;
import io.striation.core.InputException;
import io.striation.core.Progress;
import io.striation.fatigue.Residue;
import io.striation.fatigue.strain.DamageLaw;
import io.striation.fatigue.strain.DamageModel;
import io.striation.fatigue.strain.OrderedLoops;
import io.striation.fatigue.strain.Playback;
import io.striation.signal.Psd;
import io.striation.signal.Welch;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * The costly stage: a record's damage by every model that can be had, with what charts and fits
 * need of its loops. The loops themselves are not kept.
 */
final class Counted {
  private final ChosenMaterial material;
  private final Load load;
  private final Residue residue;
  private final LoopSurvey loops;
  private final Map<DamageModel, ModelDamage> models = new EnumMap<>(DamageModel.class);
  private final Optional<Psd> psd;

  private Counted(StrainFatigue settings, ChosenMaterial material, Load load, Progress progress) {
    this.material = material;
    this.load = load;
    residue = Residue.valueOf(settings.getResidue().getName());
    loops = new LoopSurvey(load);
    int segmentLength = SegmentResult.length(settings, load);
    for (DamageModel model : DamageModel.values()) {
      if (material.values().allows(model)) {
        DamageLaw law = DamageLaw.of(model, material.values());
        models.put(model, new ModelDamage(law, load.samples().length, segmentLength));
      }
    }
    var ordered =
        new OrderedLoops(playback(residue), material.values().esd(), progress.part(0, 0.15));
    ordered.forEach(
        batch -> {
          loops.add(batch);
          models.values().forEach(damage -> damage.firstPass(batch));
        },
        progress.part(0.15, 0.55));
    models.forEach(
        (model, damage) -> {
          if (!Double.isFinite(damage.sum())) {
            throw new InputException(
                "The damage by " + model.label() + " overflows. Check the material's constants.");
          }
          damage.significant().leaveOut((1 - settings.getFitShare()) * damage.sum());
        });
    double largest = loops.largestAmplitude().orElse(1);
    ordered.forEach(
        batch -> models.values().forEach(damage -> damage.secondPass(batch, largest)),
        progress.part(0.55, 0.85));
    psd = Welch.psd(load.samples(), load.history().splits(), load.step(), progress.part(0.85, 1));
  }

  static Counted of(StrainFatigue settings, Inputs inputs, Progress progress) {
    ChosenMaterial material = ChosenMaterial.of(settings);
    Origin origin = Origin.of(settings, inputs, progress.part(0, 0.4));
    Load load;
    try {
      load = new Load(settings, origin, material.values().cyclic());
    } catch (InputException e) {
      throw e.within(origin.name());
    }
    return new Counted(settings, material, load, progress.part(0.4, 1));
  }

  /** The record, by any residue rule. */
  Playback playback(Residue rule) {
    return Playback.of(load.response(), rule, load.samples(), load.history().splits());
  }

  ChosenMaterial material() {
    return material;
  }

  Load load() {
    return load;
  }

  Residue residue() {
    return residue;
  }

  LoopSurvey loops() {
    return loops;
  }

  Optional<Psd> psd() {
    return psd;
  }

  /** Those that the material allows. */
  List<DamageModel> models() {
    return List.copyOf(models.keySet());
  }

  /** Of the record. */
  double damage(DamageModel model) {
    return by(model).sum();
  }

  ModelDamage by(DamageModel model) {
    return Objects.requireNonNull(models.get(model));
  }
}

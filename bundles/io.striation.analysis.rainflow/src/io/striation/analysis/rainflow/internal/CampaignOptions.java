package io.striation.analysis.rainflow.internal;

import static io.striation.analysis.rainflow.internal.rainflow.RainflowPackage.Literals.CAMPAIGN_SETTINGS;
import static io.striation.analysis.rainflow.internal.rainflow.RainflowPackage.Literals.CAMPAIGN_SETTINGS__CHANNELS;
import static io.striation.analysis.rainflow.internal.rainflow.RainflowPackage.Literals.DAMAGE_OPTIONS;
import static io.striation.analysis.rainflow.internal.rainflow.RainflowPackage.Literals.DAMAGE_OPTIONS__CONFIDENCE;
import static io.striation.analysis.rainflow.internal.rainflow.RainflowPackage.Literals.DAMAGE_OPTIONS__INTERVAL;
import static io.striation.analysis.rainflow.internal.rainflow.RainflowPackage.Literals.DAMAGE_OPTIONS__RESIDUE;
import static io.striation.analysis.rainflow.internal.rainflow.RainflowPackage.Literals.DAMAGE_OPTIONS__SEED;
import static io.striation.analysis.rainflow.internal.rainflow.RainflowPackage.Literals.RAINFLOW_UNCERTAINTY__EQUIVALENT_CYCLES;
import static io.striation.analysis.rainflow.internal.rainflow.RainflowPackage.Literals.RAINFLOW_UNCERTAINTY__EQUIVALENT_SLOPE;
import static io.striation.analysis.rainflow.internal.rainflow.RainflowPackage.Literals.RAINFLOW_UNCERTAINTY__SECTORS;
import static io.striation.analysis.rainflow.internal.rainflow.RainflowPackage.Literals.RAINFLOW_UNCERTAINTY__SEGMENTS;

import io.striation.analysis.rainflow.internal.rainflow.Join;
import io.striation.analysis.rainflow.internal.rainflow.RainflowUncertainty;
import io.striation.model.Problem;
import io.striation.model.edit.Setting;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.eclipse.emf.ecore.EStructuralFeature;

/** What the settings ask of a campaign, and what they contradict. */
record CampaignOptions(RainflowUncertainty settings) {
  /** Up to this slope, the moment of any load in any unit is a number. */
  private static final double STEEPEST = 20;

  private static final List<EStructuralFeature> WITHOUT_CURVE =
      List.of(
          DAMAGE_OPTIONS__RESIDUE,
          DAMAGE_OPTIONS__CONFIDENCE,
          DAMAGE_OPTIONS__INTERVAL,
          DAMAGE_OPTIONS__SEED);

  /** Whether they make a campaign even of a single file. */
  boolean areSet() {
    return settings.getRecords().size() > 1 || goBeyondMean();
  }

  /** Whether they ask for more than the plain mean damage of the records. */
  boolean goBeyondMean() {
    return !hasCurve()
        || CAMPAIGN_SETTINGS.getEStructuralFeatures().stream()
            .anyMatch(
                feature ->
                    settings.eIsSet(feature) && !new Setting(feature).text(settings).isBlank());
  }

  /** A slope for the equivalent load can take the place of an S-N curve. */
  boolean hasCurve() {
    return !Lists.given(settings.getEquivalentSlope())
        || settings.getCurve() != null
        || settings.getSlope() != null
        || settings.getIntercept() != null
        || Lists.given(settings.getPoints());
  }

  boolean joins() {
    return settings.getJoin() != Join.NONE;
  }

  /**
   * Spectral damages cost more than counting, and compare only with a plain mean of one channel.
   */
  boolean hasSpectralDamage() {
    return channels().isEmpty() && !joins() && !Lists.given(settings.getBins());
  }

  /** None if each record names its own. */
  List<String> channels() {
    return Arrays.stream(Objects.toString(settings.getChannels(), "").split(";"))
        .map(String::strip)
        .filter(name -> !name.isEmpty())
        .toList();
  }

  int channelCount() {
    return Math.max(1, channels().size());
  }

  List<Problem> problems() {
    List<Problem> problems = new ArrayList<>(Conditions.problems(settings));
    if (hasCurve()) {
      problems.addAll(new CurveOptions(settings).problems());
    } else {
      List<EStructuralFeature> unused = new ArrayList<>(DAMAGE_OPTIONS.getEStructuralFeatures());
      unused.removeAll(WITHOUT_CURVE);
      unused.add(RAINFLOW_UNCERTAINTY__SEGMENTS);
      for (EStructuralFeature feature : unused) {
        refuse(
            settings.eIsSet(feature),
            feature,
            "This acts on damage, and no S-N curve is given. Give one, or clear this.",
            problems);
      }
    }
    refuse(
        !channels().isEmpty()
            && settings.getRecords().stream().anyMatch(record -> Lists.given(record.getChannel())),
        CAMPAIGN_SETTINGS__CHANNELS,
        "A record names its channel too. Give either one channel or the list.",
        problems);
    if (Lists.given(settings.getEquivalentSlope())) {
      double[] slopes = Setting.vector(settings.getEquivalentSlope());
      refuse(
          slopes.length != 1 && slopes.length != channelCount()
              || Arrays.stream(slopes).anyMatch(slope -> slope < 1 || slope > STEEPEST),
          RAINFLOW_UNCERTAINTY__EQUIVALENT_SLOPE,
          "Give one slope from 1 to 20, or one for each channel, with commas between.",
          problems);
    }
    refuse(
        settings.getEquivalentFrequency() != null
            && settings.eIsSet(RAINFLOW_UNCERTAINTY__EQUIVALENT_CYCLES)
            && settings.getYears() == null,
        RAINFLOW_UNCERTAINTY__EQUIVALENT_CYCLES,
        "Beside an equivalent frequency, only a service life uses this. Clear one of the two.",
        problems);
    refuse(
        Lists.given(settings.getSectors()) && areSet(),
        RAINFLOW_UNCERTAINTY__SECTORS,
        "Sectors divide a single record. Give one, and no setting of a campaign, or clear this.",
        problems);
    return problems;
  }

  private void refuse(
      boolean wrong, EStructuralFeature feature, String message, List<Problem> problems) {
    if (wrong) {
      problems.add(new Problem(settings, feature, message));
    }
  }
}

package example.monitoring;

import io.striation.analysis.crack.GrowthLawType;
import io.striation.fracture.spi.LawFamily;
import io.striation.fracture.spi.RateLaw;
import io.striation.model.study.GrowthLaw;
import io.striation.uncertainty.Jet;
import java.util.List;
import org.eclipse.emf.ecore.EClass;

/**
 * The law of Klesnil and Lukáš, da/dN = C (ΔK^n - ΔKth^n): that of Paris, bent to zero at the
 * threshold. Only the tensile part of a cycle counts. Jets carry the derivatives that FSOA needs.
 */
public final class KlesnilLukas implements GrowthLawType {
  @Override
  public EClass dataClass() {
    return Model.type("KlesnilLukasLaw");
  }

  @Override
  public LawFamily law(GrowthLaw data) {
    // From the map and not from the data, since any constant may scatter.
    return constants ->
        new Rate(constants.get("C"), constants.get("n"), constants.get("threshold"));
  }

  private record Rate(Jet c, Jet n, Jet threshold) implements RateLaw {
    @Override
    public Jet rate(Jet kMax, Jet kMin, Jet size) {
      Jet range = range(kMax, kMin);
      return range.value() > threshold.value()
          ? c.times(range.pow(n).minus(threshold.pow(n)))
          : Jet.constant(0);
    }

    @Override
    public List<Jet> switches(Jet kMax, Jet kMin, Jet size) {
      return List.of(range(kMax, kMin).minus(threshold), kMin);
    }

    private static Jet range(Jet kMax, Jet kMin) {
      return kMin.value() > 0 ? kMax.minus(kMin) : kMax;
    }
  }
}

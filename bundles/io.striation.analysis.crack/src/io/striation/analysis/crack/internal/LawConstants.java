package io.striation.analysis.crack.internal;

import io.striation.fracture.Quantity;
import io.striation.fracture.Quantity.Limit;
import io.striation.model.edit.Setting;
import io.striation.model.study.GrowthLaw;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Reads the constants of any growth law, and their ranges, from the class of its data. */
final class LawConstants {
  private static final String ANNOTATION = "urn:striation:setting";

  private LawConstants() {}

  static List<Quantity> of(GrowthLaw data) {
    List<Quantity> constants = new ArrayList<>();
    for (Setting setting : Setting.of(data.eClass())) {
      EStructuralFeature feature = setting.feature();
      if (setting.hasValue(data) && data.eGet(feature) instanceof Double value) {
        constants.add(
            new Quantity(
                feature.getName().equals("c") ? "C" : feature.getName(),
                value,
                limit(feature, "min", true)
                    .or(() -> limit(feature, "above", false))
                    .orElse(Limit.NONE_BELOW),
                limit(feature, "max", true)
                    .or(() -> limit(feature, "below", false))
                    .orElse(Limit.NONE_ABOVE)));
      }
    }
    return constants;
  }

  private static Optional<Limit> limit(EStructuralFeature feature, String key, boolean reached) {
    return Optional.ofNullable(EcoreUtil.getAnnotation(feature, ANNOTATION, key))
        .map(bound -> new Limit(Double.parseDouble(bound), reached));
  }
}

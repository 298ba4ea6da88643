package io.striation.cli.internal;

import io.striation.core.InputException;
import io.striation.model.edit.Setting;
import io.striation.model.study.FeResult;
import io.striation.model.study.Study;
import io.striation.model.study.StudyPackage;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The flags for the units of a solver's result. A study must state them; a command may assume. */
final class SolverUnits {
  private record Flag(String name, Setting setting, String assumed) {}

  private static final List<Flag> FLAGS =
      List.of(
          new Flag(
              "--length-unit", new Setting(StudyPackage.Literals.FE_RESULT__LENGTH_UNIT), "mm"),
          new Flag(
              "--stress-unit", new Setting(StudyPackage.Literals.FE_RESULT__STRESS_UNIT), "MPa"));

  private SolverUnits() {}

  static boolean areIn(CommandSpec spec) {
    return spec.findOption(FLAGS.get(0).name()) != null;
  }

  static void addTo(CommandSpec spec) {
    for (Flag flag : areIn(spec) ? List.<Flag>of() : FLAGS) {
      spec.addOption(
          OptionSpec.builder(flag.name())
              .order(spec.options().size())
              .type(String.class)
              .paramLabel(String.join("|", flag.setting().choices()))
              .description(
                  flag.setting().help() + " If not given, " + flag.assumed() + ", with a warning.")
              .build());
    }
  }

  /** Gives each solver's result its units, and returns a warning if any had to be assumed. */
  static List<String> apply(CommandSpec spec, Study study) {
    if (!areIn(spec)) {
      return List.of();
    }
    List<Flag> assumed = new ArrayList<>();
    for (FeResult result : study.getFeResult()) {
      for (Flag flag : FLAGS) {
        Setting setting = flag.setting();
        try {
          spec.findOption(flag.name())
              .stringValues()
              .forEach(text -> setting.set(result, setting.parse(text)));
        } catch (InputException e) {
          throw e.within(flag.name());
        }
        if (!setting.hasValue(result)) {
          setting.set(result, setting.parse(flag.assumed()));
          assumed.add(flag);
        }
      }
    }
    List<Flag> each = assumed.stream().distinct().toList();
    return each.isEmpty()
        ? List.of()
        : List.of(
            "A solver's result states no units, so it is taken to be in "
                + String.join(" and ", each.stream().map(Flag::assumed).toList())
                + ". If it is not, give "
                + String.join(" and ", each.stream().map(Flag::name).toList())
                + ".");
  }
}

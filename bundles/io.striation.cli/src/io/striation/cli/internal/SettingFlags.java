package io.striation.cli.internal;

import io.striation.core.InputException;
import io.striation.model.edit.Setting;
import io.striation.model.study.FeResult;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** The flags of a command, made from the settings of model classes. */
record SettingFlags(CommandSpec spec, Set<Setting> added) {
  private static final String POSITIONAL = "positional";

  /** The kind of a text whose flag takes several values, which are joined by semicolons. */
  private static final String LIST = "list";

  SettingFlags(CommandSpec spec) {
    this(spec, new HashSet<>());
  }

  /** The settings of a class that have a flag. */
  static List<Setting> of(EClass type) {
    return Setting.of(type).stream().filter(setting -> !setting.flag().isEmpty()).toList();
  }

  /** Adds the setting's flag, with the words that plug-ins offer for it, unless it is there. */
  void add(Setting setting, List<String> offered) {
    added.add(setting);
    List<String> words = offered.isEmpty() ? setting.choices() : offered;
    boolean many = setting.feature().isMany();
    boolean required =
        setting.feature().isRequired() && setting.feature().getDefaultValueLiteral() == null;
    if (setting.flag().equals(POSITIONAL)) {
      spec.addPositional(
          PositionalParamSpec.builder()
              .index(many ? "0..*" : "0")
              .arity((required ? "1" : "0") + (many ? "..*" : "..1"))
              .required(required)
              .type(String[].class)
              .paramLabel(placeholder(setting))
              .description(description(setting))
              .build());
    } else if (spec.findOption(setting.flag()) == null) {
      spec.addOption(
          OptionSpec.builder(setting.flag())
              .order(spec.options().size())
              .completionCandidates(words.isEmpty() ? null : words)
              .required(required)
              .arity(setting.kind().equals(LIST) ? "1..*" : "1")
              .type(many || setting.kind().equals(LIST) ? String[].class : String.class)
              .paramLabel(placeholder(setting))
              .description(
                  description(setting)
                      + (offered.isEmpty() ? "" : " One of: " + String.join(", ", offered) + "."))
              .build());
    }
  }

  /** What the user typed for the setting. */
  List<String> typed(Setting setting) {
    ArgSpec argument =
        setting.flag().equals(POSITIONAL)
            ? spec.positionalParameters().get(0)
            : spec.findOption(setting.flag());
    List<String> values = argument.stringValues();
    return setting.kind().equals(LIST) && !values.isEmpty()
        ? List.of(String.join("; ", values))
        : values;
  }

  /** Gives the object's attributes the values that the user typed. */
  void apply(EObject object) {
    for (Setting setting : of(object.eClass())) {
      if (added.contains(setting)
          && !(setting.feature() instanceof EReference)
          && isFor(object, setting)) {
        for (String text : typed(setting)) {
          try {
            if (text.isBlank()) {
              throw new InputException("The value is empty. Give one, or leave the flag out.");
            }
            setting.set(object, setting.parse(text));
          } catch (InputException e) {
            throw e.within(name(setting));
          }
        }
      }
    }
  }

  /** Where a command has a solver's result, {@code --format} names the reader of that alone. */
  private boolean isFor(EObject object, Setting setting) {
    return !setting.kind().equals("format")
        || object instanceof FeResult
        || !SolverUnits.areIn(spec);
  }

  /** How a message names the setting. */
  static String name(Setting setting) {
    return setting.flag().startsWith("-") ? setting.flag() : setting.label();
  }

  private static String placeholder(Setting setting) {
    if (!setting.placeholder().isEmpty()) {
      return setting.placeholder();
    }
    if (!setting.choices().isEmpty()) {
      return String.join("|", setting.choices());
    }
    return setting.unit().isEmpty() ? "N" : setting.unit().toUpperCase(Locale.ROOT);
  }

  private static String description(Setting setting) {
    String preset = setting.feature().getDefaultValueLiteral();
    String text =
        setting.help()
            + (setting.range().isEmpty() ? "" : " Range: " + setting.range() + ".")
            + (preset == null ? "" : " Default: " + preset + ".");
    return text.replace("%", "%%");
  }
}

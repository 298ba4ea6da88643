package io.striation.ui.internal.help;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.striation.analysis.run.AnalysisType;
import io.striation.model.edit.Labels;
import io.striation.model.edit.Setting;
import io.striation.model.study.StudyPackage;
import io.striation.ui.internal.Catalog;
import io.striation.ui.internal.form.RowTable;
import io.striation.ui.internal.form.Slot;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.ArrayList;
import java.util.Enumeration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.runtime.Platform;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EReference;
import org.osgi.framework.Bundle;

/** Finds the pages of the manual, and writes those on settings. It reads files. */
final class Manual {
  /** The build packs the docs folder into this bundle. */
  private static final String PRODUCT = "io.striation.product";

  private static final String FOLDER = "docs/";

  private static final Map<EClass, String> PAGE_OF_PART =
      Map.of(
          StudyPackage.Literals.STUDY, "workbench.md",
          StudyPackage.Literals.FE_RESULT, "fe-results.md",
          StudyPackage.Literals.STRESS_PATH, "stress-paths.md",
          StudyPackage.Literals.LOAD_HISTORY, "loads.md",
          StudyPackage.Literals.LOAD_SPECTRUM, "text-tables.md",
          StudyPackage.Literals.TEST_DATA, "text-tables.md",
          StudyPackage.Literals.SN_CURVE, "sn-curves.md",
          StudyPackage.Literals.GROWTH_LAW, "crack-models.md");

  /**
   * @param plugIn whose files its links name first
   * @param text in Markdown
   */
  record Page(String plugIn, String text) {}

  private Manual() {}

  /** Links to all pages, those of the analyses first. */
  static Page contents() throws IOException {
    var text = new StringBuilder("# Manual\n\nStart with [the tutorial](tutorial.md).");
    text.append(" Then look up [the workbench](workbench.md).");
    text.append("\n\n## Analyses\n\n");
    for (Catalog.Entry entry : Catalog.analyses()) {
      text.append(
          "- [%s](analysis:%s): %s\n"
              .formatted(Labels.label(entry.settings()), entry.id(), literal(entry.summary())));
    }
    text.append("\n## All pages\n\n");
    Bundle product = Platform.getBundle(PRODUCT);
    Enumeration<URL> entries = product == null ? null : product.findEntries(FOLDER, "*.md", false);
    List<String> links = new ArrayList<>();
    while (entries != null && entries.hasMoreElements()) {
      String name = entries.nextElement().getPath().replaceFirst(".*/", "");
      String title = read(PRODUCT, name).lines().findFirst().orElse(name).replaceFirst("#+ ", "");
      links.add("- [" + title + "](" + name + ")\n");
    }
    links.stream().sorted().forEach(text::append);
    return new Page(PRODUCT, text.toString());
  }

  static Page tutorial() throws IOException {
    return linked(PRODUCT, "tutorial.md");
  }

  /** What a link names: a page, or {@code analysis:ID}. */
  static Page linked(String plugIn, String target) throws IOException {
    for (Catalog.Entry entry : Catalog.analyses()) {
      if (target.equals("analysis:" + entry.id())) {
        return on(entry.settings());
      }
    }
    return new Page(plugIn, read(plugIn, target));
  }

  /** The settings of a class and of its rows, and then its page of the manual. */
  static Page on(EClass type) throws IOException {
    Optional<AnalysisType> analysis = Catalog.of(type).map(Catalog.Entry::type);
    String plugIn = analysis.map(AnalysisType::plugIn).orElse(PRODUCT);
    String name =
        analysis
            .map(AnalysisType::page)
            .orElseGet(
                () ->
                    PAGE_OF_PART.entrySet().stream()
                        .filter(entry -> entry.getKey().isSuperTypeOf(type))
                        .map(entry -> entry.getValue())
                        .findAny()
                        .orElse(""));
    var text = new StringBuilder("# " + Labels.label(type) + "\n\n" + literal(Labels.help(type)));
    text.append(name.isEmpty() ? "" : " The [manual's page](" + name + ") follows the settings.");
    describe(type, "Settings", text);
    for (EReference holder : type.getEAllContainments()) {
      if (RowTable.suits(holder)) {
        EClass row = holder.getEReferenceType();
        describe(row, "Rows: " + Labels.label(row), text);
      }
    }
    return new Page(plugIn, text + "\n\n" + (name.isEmpty() ? "" : read(plugIn, name)));
  }

  private static void describe(EClass type, String heading, StringBuilder text) {
    List<Setting> settings =
        Setting.of(type).stream()
            .filter(
                setting -> setting.feature().getEContainingClass() != StudyPackage.Literals.PART)
            .toList();
    for (String group : settings.stream().map(Setting::group).distinct().toList()) {
      text.append("\n\n## ").append(group.isEmpty() ? heading : group).append("\n\n");
      settings.stream()
          .filter(setting -> setting.group().equals(group))
          .forEach(setting -> text.append(describe(setting)));
    }
  }

  private static String describe(Setting setting) {
    String preset = setting.feature().getDefaultValueLiteral();
    List<String> sentences = new ArrayList<>(List.of(setting.help()));
    if (!setting.choices().isEmpty()) {
      sentences.add("One of " + String.join(", ", setting.choices()) + ".");
    }
    if (!setting.range().isEmpty()) {
      sentences.add("It must be " + setting.range() + ".");
    }
    if (preset != null || setting.feature().isRequired()) {
      sentences.add(preset == null ? "Required." : "Default: " + preset + ".");
    }
    return "- **"
        + literal(Slot.title(setting))
        + "**: "
        + literal(String.join(" ", sentences))
        + "\n";
  }

  private static String literal(String text) {
    return text.replaceAll("[\\\\*`\\[\\]]", "\\\\$0").replace('\n', ' ');
  }

  private static String read(String plugIn, String name) throws IOException {
    Optional<URL> entry = entry(plugIn, name).or(() -> entry(PRODUCT, FOLDER + name));
    if (entry.isEmpty()) {
      return "The page " + literal(name) + " is not part of this installation.";
    }
    try (InputStream in = entry.get().openStream()) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }

  private static Optional<URL> entry(String plugIn, String path) {
    return Optional.ofNullable(Platform.getBundle(plugIn)).map(bundle -> bundle.getEntry(path));
  }
}

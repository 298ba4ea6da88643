package io.striation.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import io.striation.analysis.run.AnalysisType;
import io.striation.model.Parts;
import io.striation.model.edit.Setting;
import io.striation.model.edit.StudyFile;
import io.striation.model.study.StudyPackage;
import io.striation.report.JsonReport;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.eclipse.emf.ecore.EClass;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.w3c.dom.Comment;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/**
 * Every release opens and runs the studies of format version 1. The expected keys and figures are a
 * record of the first release, not an independent check: they show a change, and not who is right.
 */
class VersionOneTest {
  private static final Path HOME = Run.ROOT.resolve("tests/io.striation.cli.tests");
  private static final Path STORED = HOME.resolve("version-1");
  private static final Path DRAFTS = HOME.resolve("target/version-1");

  @TempDir Path folder;

  static List<String> studies() throws IOException {
    try (Stream<Path> files = Files.list(STORED)) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(name -> name.endsWith(".fatigue"))
          .sorted()
          .toList();
    }
  }

  @Test
  void everyAnalysisPartLawAndRowHasAStudy() throws IOException {
    Set<EClass> used = new HashSet<>();
    for (String study : studies()) {
      Parts.usedBy(StudyFile.open(STORED.resolve(study)).study())
          .forEach(object -> used.add(object.eClass()));
    }
    assertEquals(
        List.of(), classes().filter(type -> !used.contains(type)).map(EClass::getName).toList());
  }

  @ParameterizedTest
  @MethodSource("studies")
  void savingKeepsEveryElementValueAndComment(String study) throws Exception {
    List<String> lost = contents(Files.readAllBytes(STORED.resolve(study)));
    assertTrue(lost.contains("/study:Study[1] formatVersion=1"), lost.toString());
    lost.removeAll(contents(StudyFile.open(STORED.resolve(study)).toBytes()));
    assertEquals(List.of(), lost);
  }

  @ParameterizedTest
  @MethodSource("studies")
  void aRunGivesTheRecordedKeysAndFigures(String study) throws IOException {
    JsonObject printed = Run.of("run --json", STORED.resolve(study), "--out", folder).json();
    assertEquals(printed, read(folder.resolve("results.json")));
    String name = study.replace(".fatigue", ".json");
    if (Files.notExists(STORED.resolve(name))) {
      Files.write(
          Files.createDirectories(DRAFTS).resolve(study),
          StudyFile.open(STORED.resolve(study)).toBytes());
    }
    assertKept(name, JsonRecord.of(printed));
  }

  @Test
  void theOtherCommandsGiveTheRecordedKeys() throws IOException {
    var json = new JsonObject();
    json.add(
        "inspect model", Run.of("inspect --json --node 5", STORED.resolve("bar.frd.gz")).json());
    json.add("inspect loads", Run.of("inspect --json", STORED.resolve("stress.csv")).json());
    json.add("materials", Run.of("materials --json EA1N").json());
    json.add("plugin list", pluginList());
    assertKept("commands.json", JsonRecord.of(json));
  }

  private JsonObject pluginList() throws IOException {
    Files.writeString(
        folder.resolve("installed.tsv"), "example\texample.core\t1.0.0\tjars/a.jar\n");
    String before = System.setProperty("striation.plugins", folder.toString());
    try {
      return Run.of("plugin list --json").json();
    } finally {
      if (before == null) {
        System.clearProperty("striation.plugins");
      } else {
        System.setProperty("striation.plugins", before);
      }
    }
  }

  /** A few studies cannot hold every setting and every word of a choice. */
  @Test
  void everySettingKeepsItsNameUnitFlagAndChoices() throws IOException {
    var json = new JsonObject();
    for (EClass type : classes().toList()) {
      for (Setting setting : Setting.of(type)) {
        String key = type.getName() + "/" + setting.feature().getName();
        json.addProperty(key, setting.unit());
        Stream.concat(Stream.of(setting.flag()), setting.choices().stream())
            .filter(word -> !word.isEmpty())
            .forEach(word -> json.addProperty(key + "/" + word, "<listed>"));
      }
    }
    assertKept("settings.json", json);
  }

  @Test
  void aChangedFigureUnitTypeOrKeyIsABreachAndANewKeyIsNone() {
    String was = "{life:100, units:{life:'km'}, tables:{t:{a:{values:[1]}}}}";
    assertEquals(0, breaches(was, was.replace("100", "100.00005, more:1")));
    assertEquals(1, breaches(was, was.replace("100", "100.0002")));
    assertEquals(1, breaches(was, was.replace("100", "'100'")));
    assertEquals(1, breaches(was, was.replace("km", "m")));
    assertEquals(1, breaches(was, was.replace("[1]", "['1']")));
    assertEquals(2, breaches(was, was.replace("life", "mean")));
  }

  private static int breaches(String was, String now) {
    return JsonRecord.breaches(
            JsonRecord.of(JsonParser.parseString(was).getAsJsonObject()),
            JsonRecord.of(JsonParser.parseString(now).getAsJsonObject()))
        .size();
  }

  /** What a study can hold. Two classes only stand in for the parts of a missing plug-in. */
  private static Stream<EClass> classes() {
    assertEquals(List.of(), AnalysisType.faults());
    return Stream.concat(
            Stream.of(StudyPackage.eINSTANCE),
            AnalysisType.all().stream().map(type -> type.analysis().settingsClass().getEPackage()))
        .distinct()
        .filter(model -> model.getNsURI().startsWith("urn:striation:"))
        .flatMap(model -> model.getEClassifiers().stream())
        .filter(EClass.class::isInstance)
        .map(EClass.class::cast)
        .filter(type -> !type.isAbstract())
        .filter(type -> type != StudyPackage.Literals.ANALYSIS_SETTINGS)
        .filter(type -> type != StudyPackage.Literals.GROWTH_LAW);
  }

  private static void assertKept(String name, JsonObject present) throws IOException {
    if (Files.notExists(STORED.resolve(name))) {
      Files.writeString(Files.createDirectories(DRAFTS).resolve(name), JsonReport.text(present));
      fail(name + " is not recorded yet. Check the draft in " + DRAFTS + ", and add it.");
    }
    assertEquals("", String.join("\n", JsonRecord.breaches(read(STORED.resolve(name)), present)));
  }

  private static JsonObject read(Path file) throws IOException {
    return JsonParser.parseString(Files.readString(file)).getAsJsonObject();
  }

  /** Each element, attribute and comment with its place, as the JDK's own parser reads them. */
  private static List<String> contents(byte[] xml) throws Exception {
    List<String> found = new ArrayList<>();
    collect(
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(xml)),
        "",
        found);
    return found;
  }

  private static void collect(Node parent, String place, List<String> found) {
    Map<String, Integer> counts = new HashMap<>();
    for (Node node = parent.getFirstChild(); node != null; node = node.getNextSibling()) {
      if (node instanceof Comment comment) {
        found.add(place + " <!--" + comment.getData());
      } else if (node instanceof Element element) {
        String tag = element.getTagName();
        String own = place + "/" + tag + "[" + counts.merge(tag, 1, Integer::sum) + "]";
        found.add(own);
        for (int i = 0; i < element.getAttributes().getLength(); i++) {
          Node attribute = element.getAttributes().item(i);
          found.add(own + " " + attribute.getNodeName() + "=" + attribute.getNodeValue());
        }
        collect(element, own, found);
      }
    }
  }
}

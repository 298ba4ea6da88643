package io.striation.model;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.striation.core.InputException;
import io.striation.model.edit.Labels;
import io.striation.model.edit.Setting;
import io.striation.model.edit.StudyFile;
import io.striation.model.edit.Validation;
import io.striation.model.study.FePath;
import io.striation.model.study.StudyFactory;
import io.striation.model.study.StudyPackage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StudyFileTest {
  private static final String STUDY =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <!-- at the top -->
      <study:Study xmlns:study="urn:striation:study" xmlns:acme="urn:acme" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" formatVersion="1" title="Größe &amp; σ">
        <path xsi:type="study:SurfacePath" name="p" result="fe" component="zz" node="7" length="20"/>
        <!-- from the supplier -->
        <feResult name="fe" file="a.frd" lengthUnit="mm" stressUnit="MPa"/>
        <material name="m"><snCurve source="s" slope="3" intercept="1e12" basis="range"/></material>
        <analysis xsi:type="acme:Creep" name="creep" path="p" note="a &lt; b"><stage xsi:type="acme:Hold" hours="5"/><value>1.5</value></analysis>
        <!-- at the end -->
      </study:Study>""";

  private static StudyFile read(byte[] content) throws IOException {
    return StudyFile.read(Path.of("s.fatigue"), new ByteArrayInputStream(content));
  }

  private static StudyFile read(String text) throws IOException {
    return read(text.getBytes(UTF_8));
  }

  private static List<String> problems(StudyFile file) {
    return Parts.usedBy(file.study()).stream()
        .flatMap(object -> Validation.of(object).stream())
        .map(file::describe)
        .toList();
  }

  @Test
  void savingKeepsCommentsAndTheAnalysisOfAMissingPlugIn() throws IOException {
    StudyFile file = read(STUDY);
    assertEquals("fe", ((FePath) file.study().getPath().get(0)).getResult().getName());
    assertEquals(1, problems(file).size());
    assertTrue(
        problems(file).get(0).matches("s.fatigue, line 8, creep.*urn:acme.*"),
        problems(file).get(0));
    String saved = new String(file.toBytes(), UTF_8);
    for (String kept :
        List.of(
            "at the top",
            "from the supplier",
            "at the end",
            "xmlns:acme=\"urn:acme\"",
            "note=\"a &lt; b\"",
            "acme:Hold",
            "hours=\"5\"",
            "<value>1.5</value>",
            "points=\"201\"",
            "lengthUnit=\"mm\"",
            "Größe &amp; σ")) {
      assertTrue(saved.contains(kept), kept + " in " + saved);
    }
    assertEquals(saved, new String(read(saved).toBytes(), UTF_8));
  }

  @Test
  void encodingAndLineEndsDoNotMatter() throws IOException {
    byte[] clean = read(STUDY).toBytes();
    assertArrayEquals(clean, read("\uFEFF" + STUDY.replace("\n", "\r\n")).toBytes());
    assertArrayEquals(clean, read(STUDY.replace("UTF-8", "UTF-16").getBytes(UTF_16)).toBytes());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "formatVersion=\"1\"|formatVersion=\"2\"|line 3: the study has format version 2",
        "formatVersion=\"1\"|''|line 3: the study states no valid formatVersion",
        "length=\"20\"|lenght=\"20\"|line 4: \"lenght\" is no setting",
        "length=\"20\"|length=\"20,5\"|line 4: \"20,5\" cannot be the value of length",
        "component=\"zz\"|component=\"z\"|line 4: \"z\" cannot be the value of component. Use one of: xx",
        "result=\"fe\"|result=\"fem\"|line 4: no part has the name \"fem\"",
        "result=\"fe\"|result=\"m\"|line 4: \"m\" cannot be the value of result",
        "result=\"fe\"|result=\"fe m\"|line 4: result=\"fe m\" is not the name",
        "name=\"m\"|name=\"p\"|line 7: two parts have the name",
        "</material>|<snCurve/></material>|line 7: \"snCurve\" is given twice",
        "<material|<materiel|line 7: \"materiel\" is no setting",
        "study:SurfacePath|study:Surface|line 4: \"Surface\" is no type",
        "xsi:type=\"study:SurfacePath\"|''|line 4: \"StressPath\" is no type",
        "urn:striation:study|urn:other|line 3: this is no Striation study"
      })
  void refusesWhatWouldBeMisread(String old, String replacement, String expected) {
    String message =
        assertThrows(InputException.class, () -> read(STUDY.replace(old, replacement)))
            .getMessage();
    assertTrue(message.startsWith("s.fatigue, " + expected), message);
  }

  @Test
  void refusesEveryTruncation() {
    byte[] whole = STUDY.getBytes(UTF_8);
    for (int length = 0; length < whole.length; length++) {
      byte[] cut = Arrays.copyOf(whole, length);
      String message = assertThrows(InputException.class, () -> read(cut)).getMessage();
      assertTrue(message.startsWith("s.fatigue, line "), message);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "length=\"20\"|length=\"-1\"|line 4, p, length: -1 is out of range. It must be above 0.",
        "length=\"20\"|length=\"NaN\"|line 4, p, length: The value is not a finite",
        "lengthUnit=\"mm\"|''|line 6, fe, lengthUnit: No value is given",
        "component=\"zz\"|component=\"normal\"|line 4, p, planeNormal: The component",
        "node=\"7\"|node=\"7\" direction=\"0 0\"|line 4, p, direction: \"0 0\" is not three",
        "source=\"s\"|''|line 7, m, S-N curve, source: No value",
        "slope=\"3\"|slope=\"3\" kneeCycles=\"1e7\"|line 7, m, S-N curve, secondSlope: Give both"
      })
  void validationNamesThePlace(String old, String replacement, String expected) throws IOException {
    List<String> problems = problems(read(STUDY.replace(old, replacement)));
    assertTrue(problems.get(0).startsWith("s.fatigue, " + expected), problems.toString());
  }

  @Test
  void settingsParseStrictlyAndKeepEveryDigit() {
    var slope = new Setting(StudyPackage.Literals.SN_CURVE__SLOPE);
    var curve = StudyFactory.eINSTANCE.createSnCurve();
    slope.set(curve, slope.parse(" 3.3197123456789e-10 "));
    assertEquals("3.3197123456789e-10", slope.text(curve));
    for (String wrong : List.of("3,5", "3d", "0", "Infinity", "1e999")) {
      assertThrows(InputException.class, () -> slope.parse(wrong), wrong);
    }
  }

  @Test
  void addedPartsGetValidUnusedNames() throws IOException {
    var study = read(STUDY).study();
    for (String wanted : List.of("p", "run 7 (left)", "?")) {
      Parts.add(study, StudyFactory.eINSTANCE.createLoadHistory(), wanted);
    }
    assertEquals(
        List.of("p-2", "run-7-left", "part"),
        study.getHistory().stream().map(Labels::nameOf).toList());
  }
}

package io.striation.cli.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.striation.analysis.Analysis;
import io.striation.analysis.Inputs;
import io.striation.analysis.result.Result;
import io.striation.analysis.result.Value;
import io.striation.core.Progress;
import io.striation.io.Channel;
import io.striation.io.FileHead;
import io.striation.io.LoadReader;
import io.striation.io.LoadTable;
import io.striation.io.TextOptions;
import io.striation.model.study.AnalysisSettings;
import io.striation.model.study.LoadHistory;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EPackage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A reader and an analysis from outside, contributed in fragment.xml, get all that ours get. */
public class PlugInTest {
  /** Each digit after the word DIGITS is a sample. */
  public static final class Digits implements LoadReader {
    @Override
    public boolean accepts(FileHead head) {
      FaultyPlugInTest.reach("accepts");
      return new String(head.bytes(), ISO_8859_1).startsWith("DIGITS");
    }

    @Override
    public LoadTable read(Path file, TextOptions options, Progress progress) throws IOException {
      FaultyPlugInTest.reach("read");
      double[] values =
          Files.readString(file)
              .chars()
              .filter(Character::isDigit)
              .mapToDouble(c -> c - '0')
              .toArray();
      return new LoadTable(
          Optional.empty(),
          List.of(Channel.of("digit", "", values, OptionalDouble.empty())),
          row -> "digit " + row,
          List.of());
    }
  }

  /** Its settings are in model/peak.ecore. */
  public static final class Peak implements Analysis {
    @Override
    public EClass settingsClass() {
      FaultyPlugInTest.reach("settingsClass");
      return (EClass)
          EPackage.Registry.INSTANCE.getEPackage("urn:example:peak").getEClassifier("Peak");
    }

    @Override
    public Result run(AnalysisSettings settings, Inputs inputs, Progress progress) {
      FaultyPlugInTest.reach("run");
      var record = (LoadHistory) settings.eGet(settingsClass().getEStructuralFeature("record"));
      double factor = (Double) settings.eGet(settingsClass().getEStructuralFeature("factor"));
      double peak = Arrays.stream(inputs.history(record, progress).samples()).max().orElseThrow();
      return Result.builder().add(Value.of("peak", "Peak", factor * peak, "MPa").asMain()).build();
    }
  }

  @Test
  void getFlagsHelpValidationAndReport(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("load.txt"), "DIGITS 1372");
    assertEquals(14, Run.of("peak --json --factor 2", file).number("peak"));
    assertTrue(
        Run.of("peak --help").out().contains("Multiplies the peak. Range: above 0. Default: 1."));
    Run.of("peak --factor 0", file).assertRefused("--factor");
    String study =
        """
        <study:Study xmlns:study="urn:striation:study" xmlns:p="urn:example:peak" formatVersion="1"
            xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
          <history name="h" file="load.txt"/>
          <analysis xsi:type="p:Peak" name="top" record="h" factor="3"/>
        </study:Study>""";
    assertTrue(
        Run.of("run", Files.writeString(folder.resolve("s.fatigue"), study))
            .out()
            .contains("21 MPa"));
    assertTrue(
        Files.readString(folder.resolve("s-results/report.html"))
            .contains("<td>Factor</td><td>3</td>"));
  }
}

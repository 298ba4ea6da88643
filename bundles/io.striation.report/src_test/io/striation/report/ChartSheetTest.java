package io.striation.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.striation.analysis.result.Chart;
import io.striation.analysis.result.Chart.Axis;
import io.striation.analysis.result.Chart.Series;
import io.striation.analysis.result.Chart.Style;
import io.striation.analysis.result.Trace;
import io.striation.core.Progress;
import io.striation.report.ChartPicture.Window;
import io.striation.report.ChartSheet.Panel;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** All data here are synthetic. */
class ChartSheetTest {
  private static final Axis TIME = new Axis("Time", "s");
  private static final Axis STRESS = new Axis("Stress", "MPa");

  private static Series series(String name, Style style, double... xy) {
    return new Series(
        name,
        style,
        IntStream.range(0, xy.length / 2).mapToDouble(i -> xy[2 * i]).toArray(),
        IntStream.range(0, xy.length / 2).mapToDouble(i -> xy[2 * i + 1]).toArray());
  }

  private static Chart chart(Series... series) {
    return new Chart("Title", TIME, STRESS, List.of(series), List.of());
  }

  /** Noise within 1 for 1000 s, and one peak of 7 at 612.345 s. */
  private static Chart record() {
    double[] samples = new Random(1).doubles(1_000_001, -1, 1).toArray();
    samples[612_345] = 7;
    return chart().with(new Chart.Signal(new Trace("Gauge", samples, 0, 0.001)));
  }

  private static Document parse(String svg) throws Exception {
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(new ByteArrayInputStream(svg.getBytes(UTF_8)));
  }

  private static List<Element> elements(Document svg, String name) {
    NodeList found = svg.getElementsByTagName(name);
    return IntStream.range(0, found.getLength()).mapToObj(i -> (Element) found.item(i)).toList();
  }

  @Test
  void textStaysTextInSvg() throws Exception {
    String text = "</svg><b a='\"'>&amp;]]>";
    var chart =
        new Chart(
                text,
                new Axis(text, ""),
                new Axis("a\0b\u001b\ud800\uffff\tσ😀", ""),
                List.of(
                    series(text, Style.LINE, 0, 0, 1, 1),
                    series("bars", Style.BARS, 0, 1, 1, 2),
                    series("area", Style.AREA, 0, 0, 1, 0, 1, 1),
                    series("points", Style.POINTS, 0, 1, 1, 0)),
                List.of(new Chart.Mark(text, 0.5)))
            .with(new Chart.Span(text, 0, 1, 0))
            .with(new Chart.Cells(text, 0, 1, 0, 1, new double[][] {{3}}));
    Document svg = parse(ChartPicture.svg(chart, 900, 400));
    List<String> texts = elements(svg, "text").stream().map(Element::getTextContent).toList();
    assertEquals(6, texts.stream().filter(text::equals).count(), texts.toString());
    assertTrue(texts.contains("a�b��� σ😀"), texts.toString());
    Set<String> names = new HashSet<>();
    for (Element element : elements(svg, "*")) {
      names.add(element.getTagName());
      assertFalse(element.hasAttribute("id") || element.hasAttribute("style"));
    }
    assertEquals(Set.of("svg", "title", "g", "path", "text"), names);
  }

  @Test
  void aLineLiesInSvgWhereItLiesInThePicture() throws Exception {
    Chart chart = chart(series("Line", Style.LINE, 0, 10, 4, 30, 10, -20));
    ChartPicture picture = ChartPicture.draw(chart, Optional.empty(), 500, 300, 1);
    Element line =
        elements(parse(ChartPicture.svg(chart, 500, 300)), "g").stream()
            .filter(group -> group.getAttribute("stroke").equals("#0072b2"))
            .findAny()
            .orElseThrow();
    String[] steps =
        ((Element) line.getFirstChild()).getAttribute("d").substring(1).split("[l ]|(?=-)");
    double x = 0;
    double y = 0;
    for (int i = 0; i < 3; i++) {
      x += Double.parseDouble(steps[2 * i]);
      y += Double.parseDouble(steps[2 * i + 1]);
      assertEquals(picture.x().pointOf(chart.series().get(0).x()[i]), x, 0.06);
      assertEquals(picture.y().pointOf(chart.series().get(0).y()[i]), y, 0.06);
    }
  }

  @Test
  void stackedChartsShareTheirAxisWhateverTheirLabelsNeed() {
    Chart narrow = chart(series("Reliability", Style.LINE, 200, 1, 1200, 0.99999991));
    List<ChartPicture> pictures = ChartSheet.of(List.of(record(), narrow), 800, 400).pictures(1);
    assertEquals(pictures.get(0).x(), pictures.get(1).x());
    assertEquals(new Window(0, 1200), pictures.get(0).x().window());
  }

  @Test
  void theReadingSnapsToASampleOfALongRecord() {
    ChartPicture picture = ChartPicture.draw(record(), Optional.empty(), 800, 300, 1);
    assertEquals(
        List.of("Gauge", "Time: 612.345 s", "Stress: 7 MPa"),
        ChartReading.near(picture, picture.x().pointOf(600), picture.y().pointOf(6))
            .orElseThrow()
            .lines());
  }

  @Test
  void aZoomBetweenTwoPointsStillShowsTheirLine() {
    Chart chart = chart(series("Line", Style.LINE, 0, 0, 10, 1000));
    Window y = ChartPicture.draw(chart, Optional.of(new Window(4, 5)), 400, 300, 1).y().window();
    assertEquals(new Window(395, 505), y);
  }

  @Test
  void anotherRunIsInsideTheAxesAndNamedInTheReading() {
    Chart other = chart(series("Line", Style.LINE, 0, 0, 20, 50));
    var panel =
        new Panel(
            chart(series("Line", Style.LINE, 0, 0, 10, 10)),
            300,
            Optional.empty(),
            Optional.of(other),
            true);
    ChartPicture picture =
        new ChartSheet(List.of(panel), 400, Optional.empty(), List.of(), true).pictures(1).get(0);
    assertEquals(
        List.of("Line (other run)", "Time: 20 s", "Stress: 50 MPa"),
        ChartReading.near(picture, 400, 0).orElseThrow().lines());
    assertTrue((picture.image().getRGB(0, 0) & 0xFF) < 60);
  }

  @Test
  void oddDataAndSizesAreDrawn() throws Exception {
    for (Style style : Style.values()) {
      for (double[] xy :
          new double[][] {
            {}, {0, 0}, {1, 1, 2, 1}, {-1, -1, 0, 0}, {1, 1e-300, 2, 1e300}, {1, 1, 2, 1 - 1e-16}
          }) {
        for (boolean log : List.of(false, true)) {
          var axis = new Axis("Cycles", "", log);
          var chart = new Chart("Odd", axis, axis, List.of(series("s", style, xy)), List.of());
          assertEquals(1, ChartPicture.draw(chart, Optional.empty(), 1, 1, 1).image().getWidth());
          assertTrue(elements(parse(ChartPicture.svg(chart, 300, 200)), "text").size() >= 5);
        }
      }
    }
  }

  @Test
  void theDataHaveEverySampleInTheWindowAndNoFormula() throws IOException {
    var chart =
        chart(series("=1+1", Style.LINE, 1, -2, 9, 0), series("", Style.LINE, 2, 0.1))
            .with(new Chart.Signal(new Trace("a,b", new double[] {5, 6, 7, 8}, 0, 1)));
    var out = new ByteArrayOutputStream();
    new ChartData(chart, new Window(0.5, 2)).csv(out, Progress.NONE);
    assertEquals(
        List.of(
            "Series,Time [s],Stress [MPa]",
            "\"a,b\",1.0,6.0",
            "\"a,b\",2.0,7.0",
            "'=1+1,1.0,-2.0",
            "'=1+1,2.0,0.1"),
        out.toString(UTF_8).lines().toList());
  }
}

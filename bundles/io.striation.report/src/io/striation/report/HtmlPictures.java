package io.striation.report;

import io.striation.analysis.result.Chart;
import io.striation.analysis.result.ModelMap;
import io.striation.analysis.result.Result;
import io.striation.core.Progress;
import io.striation.report.scene.Body;
import io.striation.report.scene.Look;
import io.striation.report.scene.Rasteriser;
import io.striation.report.scene.Scene;
import io.striation.report.scene.Sight;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jfree.chart.ChartUtils;

/** The models and charts of a result, as pictures within the report. */
record HtmlPictures(Html html) {
  private static final int CHART_WIDTH = 480;
  private static final int CHART_HEIGHT = 320;
  private static final int STACKED_HEIGHT = 200;
  private static final int MODEL_HEIGHT = 540;

  void add(Result result) {
    for (ModelMap map : result.maps()) {
      map(map);
    }
    List<String> pages = result.charts().stream().map(Chart::page).distinct().toList();
    for (String page : pages) {
      if (pages.size() > 1) {
        html.element("h3", page);
      }
      html.raw("<div class=\"pictures\">\n");
      List<Chart> charts = result.charts().stream().filter(c -> c.page().equals(page)).toList();
      charts(charts);
      html.raw("</div>\n");
    }
  }

  /** Charts that share the axis of a long signal stand below one another, on that axis. */
  private void charts(List<Chart> charts) {
    Set<Chart.Axis> timeAxes =
        charts.stream()
            .filter(chart -> !chart.layers(Chart.Signal.class).isEmpty())
            .map(Chart::x)
            .collect(Collectors.toSet());
    Set<Chart.Axis> drawn = new HashSet<>();
    for (Chart chart : charts) {
      if (!timeAxes.contains(chart.x())) {
        picture(chart.title(), "", () -> ChartPicture.svg(chart, CHART_WIDTH, CHART_HEIGHT));
      } else if (drawn.add(chart.x())) {
        List<Chart> stack = charts.stream().filter(one -> one.x().equals(chart.x())).toList();
        int height = CHART_HEIGHT + (stack.size() - 1) * STACKED_HEIGHT;
        picture(chart.title(), "wide", () -> ChartSheet.of(stack, 2 * CHART_WIDTH, height).svg());
      }
    }
  }

  /** The first field on all of the model, with the worst spot facing the reader. */
  private void map(ModelMap map) {
    Body body = Body.of(map.mesh(), Progress.NONE);
    if (body.isEmpty() || map.fields().isEmpty()) {
      return;
    }
    Scene scene = Scene.of(body, map.fields().get(0), map.spots());
    var look =
        new Look(
            Sight.overview(scene, 2 * CHART_WIDTH, MODEL_HEIGHT), false, true, OptionalInt.empty());
    picture(
        map.fields().get(0).label() + " on the model",
        "wide",
        () -> image(Rasteriser.picture(scene, look, 2)));
  }

  private static String image(BufferedImage image) {
    try {
      return "<img alt=\"\" src=\"data:image/png;base64,"
          + Base64.getEncoder().encodeToString(ChartUtils.encodeAsPNG(image))
          + "\">";
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void picture(String title, String style, Supplier<String> drawing) {
    String markup;
    try {
      markup = drawing.get();
    } catch (LinkageError | InternalError e) {
      // A server without fonts still gets its figures.
      html.element(
          "p class=\"warning\"",
          "The chart \""
              + title
              + "\" is missing, because Java found no fonts. Install fontconfig and a font, and run again.");
      return;
    }
    html.raw("<figure class=\"" + style + "\" aria-label=\"").text(title);
    html.raw("\">" + markup + "</figure>\n");
  }
}

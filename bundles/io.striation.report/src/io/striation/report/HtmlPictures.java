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
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import org.jfree.chart.ChartUtils;

/** The models and charts of a result, as pictures within the report. */
record HtmlPictures(Html html) {
  private static final int CHART_WIDTH = 480;
  private static final int CHART_HEIGHT = 320;
  private static final int MODEL_HEIGHT = 540;

  void add(Result result) throws IOException {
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
      for (Chart chart : charts) {
        // Charts that share the axis of a long signal stand below one another.
        chart(
            chart,
            charts.stream()
                .anyMatch(c -> c.x().equals(chart.x()) && !c.layers(Chart.Signal.class).isEmpty()));
      }
      html.raw("</div>\n");
    }
  }

  private void chart(Chart chart, boolean wide) throws IOException {
    int width = wide ? 2 * CHART_WIDTH : CHART_WIDTH;
    picture(
        chart.title(),
        wide,
        () -> ChartPicture.draw(chart, Optional.empty(), width, CHART_HEIGHT, 2).image());
  }

  /** The first field on all of the model, with the worst spot facing the reader. */
  private void map(ModelMap map) throws IOException {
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
        true,
        () -> Rasteriser.picture(scene, look, 2));
  }

  private void picture(String title, boolean wide, Supplier<BufferedImage> drawing)
      throws IOException {
    byte[] png;
    try {
      png = ChartUtils.encodeAsPNG(drawing.get());
    } catch (LinkageError | InternalError e) {
      // A server without fonts still gets its figures.
      html.element(
          "p class=\"warning\"",
          "The chart \""
              + title
              + "\" is missing, because Java found no fonts. Install fontconfig and a font, and run again.");
      return;
    }
    html.raw("<img" + (wide ? " class=\"wide\"" : "") + " alt=\"").text(title);
    html.raw("\" src=\"data:image/png;base64," + Base64.getEncoder().encodeToString(png) + "\">\n");
  }
}

package io.striation.report.scene;

import io.striation.analysis.result.ModelMap.Field;
import io.striation.core.Numbers;
import io.striation.fe.Vector3;
import io.striation.report.scene.Tags.Tag;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;

/** What lies flat over a model in either renderer: the legend, the axes and the labels. */
public final class Overlay {
  static final int LEGEND_WIDTH = 96;

  private static final int LEFT = 10;
  private static final int TOP = 34;
  private static final int SWATCH = 16;
  private static final Color PICKED = new Color(0x007A59);
  private static final BasicStroke SOLID = new BasicStroke(1);
  private static final BasicStroke DASHED =
      new BasicStroke(1, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {3, 2}, 0);

  private final Graphics2D graphics;
  private final Color ink;
  private final Color faint;
  private final Color veil;
  private final Color halo;

  private Overlay(Graphics2D graphics, Look look) {
    this.graphics = graphics;
    ink = new Color(look.dark() ? 0xECECEC : 0x222222);
    faint = new Color(look.dark() ? 0xA8A8A8 : 0x707070);
    veil = new Color(225 << 24 | look.paper(), true);
    halo = new Color(110 << 24 | look.paper(), true);
  }

  /**
   * Paints over what the image holds.
   *
   * @param zoom pixels to a point
   */
  public static void paint(BufferedImage image, Scene scene, Look look, double zoom) {
    Graphics2D graphics = image.createGraphics();
    try {
      graphics.scale(zoom, zoom);
      graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
      graphics.setRenderingHint(
          RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
      var overlay = new Overlay(graphics, look);
      overlay.legend(scene);
      overlay.axes(look.camera());
      List<Tag> tags = Tags.of(scene, look);
      tags.forEach(overlay::leader);
      tags.forEach(tag -> overlay.tag(tag, look.picked().stream().anyMatch(n -> n == tag.node())));
    } finally {
      graphics.dispose();
    }
  }

  /** With room for the swatches of zero and of no value. */
  static Rectangle2D legendBox(Scene scene) {
    return new Rectangle2D.Double(
        0, 0, LEGEND_WIDTH, TOP + (scene.legend().bands() + 3.5) * SWATCH);
  }

  static Rectangle2D axesBox(Camera camera) {
    return new Rectangle2D.Double(0, camera.height() - 84, 84, 84);
  }

  /** The worst band is on top. */
  private void legend(Scene scene) {
    Legend legend = scene.legend();
    Field field = legend.field();
    String title = field.label() + (field.unit().isEmpty() ? "" : " [" + field.unit() + "]");
    graphics.setFont(Tags.FONT.deriveFont(Font.BOLD, 12));
    graphics.setColor(veil);
    graphics.fill(legendBox(scene));
    graphics.fillRect(0, 0, graphics.getFontMetrics().stringWidth(title) + 2 * LEFT, 24);
    graphics.setColor(ink);
    graphics.drawString(title, LEFT, 18);
    graphics.setFont(Tags.FONT);
    int[] colours = legend.colours();
    double[] limits = legend.limits();
    int bands = legend.bands();
    for (int row = 0; row < limits.length; row++) {
      int limit = field.lowIsWorse() ? row : bands - row;
      if (row < bands) {
        swatch(colours[field.lowIsWorse() ? limit : limit - 1], TOP + row * SWATCH);
      }
      graphics.setColor(ink);
      graphics.drawString(
          Numbers.format(limits[limit], 4), LEFT + SWATCH + 5, TOP + row * SWATCH + 4);
    }
    int y = TOP + bands * SWATCH + 12;
    for (int special : specials(scene)) {
      swatch(colours[special], y);
      graphics.setColor(ink);
      graphics.drawString(special == Legend.ZERO ? "0" : "no value", LEFT + SWATCH + 5, y + 12);
      y += SWATCH + 4;
    }
  }

  /** Those of zero and no value that the scene has. */
  private static List<Integer> specials(Scene scene) {
    boolean zero = false;
    boolean none = false;
    for (Scene.Layer layer : List.of(scene.skin(), scene.cut())) {
      float[] shades = layer.shades();
      for (int at = 0; at < 3 * layer.patch().shares().length; at += 3) {
        zero |= shades[at + 2] > 0.3;
        none |= shades[at + 1] + shades[at + 2] < 0.7;
      }
    }
    List<Integer> specials = new ArrayList<>();
    if (zero) {
      specials.add(Legend.ZERO);
    }
    if (none) {
      specials.add(Legend.NONE);
    }
    return specials;
  }

  private void swatch(int rgb, int y) {
    graphics.setColor(new Color(rgb));
    graphics.fillRect(LEFT, y, SWATCH, SWATCH);
    graphics.setColor(faint);
    graphics.setStroke(new BasicStroke(0.5f));
    graphics.drawRect(LEFT, y, SWATCH, SWATCH);
  }

  private void axes(Camera camera) {
    double x = axesBox(camera).getCenterX();
    double y = axesBox(camera).getCenterY();
    graphics.setStroke(new BasicStroke(1.4f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
    for (int axis = 0; axis < 3; axis++) {
      Vector3 direction = Body.axis(axis);
      double dx = camera.right().dot(direction);
      double dy = -camera.up().dot(direction);
      if (Math.hypot(dx, dy) > 0.05) {
        graphics.setColor(camera.eye().dot(direction) < -0.01 ? faint : ink);
        graphics.draw(new Line2D.Double(x, y, x + 24 * dx, y + 24 * dy));
        double reach = 24 + 8 / Math.hypot(dx, dy);
        graphics.drawString(
            "xyz".substring(axis, axis + 1),
            (float) (x + reach * dx - 3),
            (float) (y + reach * dy + 4));
      }
    }
  }

  private void leader(Tag tag) {
    Line2D line = Tags.leader(tag.mark(), tag.box());
    graphics.setColor(halo);
    graphics.setStroke(new BasicStroke(2.6f));
    graphics.draw(line);
    graphics.setColor(tag.hidden() ? faint : ink);
    graphics.setStroke(tag.hidden() ? DASHED : SOLID);
    graphics.draw(line);
  }

  /** A hidden node has a hollow mark and a dashed label. */
  private void tag(Tag tag, boolean picked) {
    Rectangle2D box = tag.box();
    var label =
        new RoundRectangle2D.Double(box.getX(), box.getY(), box.getWidth(), box.getHeight(), 6, 6);
    var mark = new Ellipse2D.Double(tag.mark().getX() - 3, tag.mark().getY() - 3, 6, 6);
    graphics.setColor(picked ? PICKED : veil);
    graphics.fill(label);
    if (!tag.hidden()) {
      graphics.fill(mark);
    }
    Color pen = tag.hidden() ? faint : ink;
    graphics.setColor(pen);
    graphics.setStroke(SOLID);
    graphics.draw(mark);
    graphics.setStroke(tag.hidden() ? DASHED : SOLID);
    graphics.draw(label);
    graphics.setColor(picked ? Color.WHITE : pen);
    graphics.drawString(tag.text(), (float) box.getX() + Tags.PADDING, (float) box.getY() + 13);
  }
}

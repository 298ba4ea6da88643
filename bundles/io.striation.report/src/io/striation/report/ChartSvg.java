package io.striation.report;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.GraphicsConfiguration;
import java.awt.Image;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.awt.image.BufferedImage;
import java.awt.image.ImageObserver;
import java.awt.image.RenderedImage;
import java.awt.image.renderable.RenderableImage;
import org.apache.xmlgraphics.java2d.AbstractGraphics2D;
import org.apache.xmlgraphics.java2d.GraphicContext;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.jfree.chart.text.TextUtils;

/** Takes down as SVG what charts draw: shapes and text in plain colours, clipped to rectangles. */
@NonNullByDefault({})
final class ChartSvg extends AbstractGraphics2D {
  static {
    TextUtils.setUseDrawRotatedStringWorkaround(false); // or upright text would become outlines
  }

  private final Graphics2D ruler =
      new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics();
  private final ChartMarkup markup;

  ChartSvg() {
    super(false);
    gc = new GraphicContext();
    markup = new ChartMarkup();
  }

  private ChartSvg(ChartSvg parent) {
    super(parent);
    markup = parent.markup;
  }

  String document(String title, int width, int height) {
    return markup.document(title, width, height);
  }

  @Override
  public void draw(Shape shape) {
    var pen = (BasicStroke) getStroke();
    var style = new StringBuilder("fill=\"none\" " + paint("stroke"));
    style.append(" stroke-width=\"").append(pen.getLineWidth()).append('"');
    float[] dashes = pen.getDashArray();
    if (dashes != null) {
      style.append(" stroke-dasharray=\"" + dashes[0] + " " + dashes[dashes.length - 1] + '"');
    }
    clipped().shape(getTransform().createTransformedShape(shape), style.toString());
  }

  @Override
  public void fill(Shape shape) {
    clipped().shape(getTransform().createTransformedShape(shape), paint("fill"));
  }

  @Override
  public void drawString(String text, float x, float y) {
    AffineTransform transform = getTransform();
    Font font = getFont();
    clipped()
        .text(
            text,
            transform.transform(new Point2D.Double(x, y), null),
            Math.toDegrees(Math.atan2(transform.getShearY(), transform.getScaleX())),
            getFontMetrics(font).stringWidth(text),
            paint("fill")
                + (font.equals(Palette.FONT) ? "" : " font-size=\"" + font.getSize() + '"')
                + (font.isBold() ? " font-weight=\"bold\"" : ""));
  }

  private ChartMarkup clipped() {
    Shape clip = getClip();
    if (clip == null) {
      markup.unclip();
    } else {
      markup.clip(getTransform().createTransformedShape(clip).getBounds2D());
    }
    return markup;
  }

  private String paint(String property) {
    Color colour = getColor();
    String plain = String.format("%s=\"#%06x\"", property, colour.getRGB() & 0xFFFFFF);
    return colour.getAlpha() == 255
        ? plain
        : plain
            + " "
            + property
            + "-opacity=\""
            + Math.round(colour.getAlpha() / 2.55) / 100.0
            + '"';
  }

  @Override
  public FontMetrics getFontMetrics(Font font) {
    return ruler.getFontMetrics(font);
  }

  @Override
  public FontRenderContext getFontRenderContext() {
    return ruler.getFontRenderContext();
  }

  @Override
  public GraphicsConfiguration getDeviceConfiguration() {
    return ruler.getDeviceConfiguration();
  }

  @Override
  public Graphics create() {
    return new ChartSvg(this);
  }

  @Override
  public void dispose() {
    ruler.dispose();
  }

  @Override
  public boolean drawImage(Image image, int x, int y, ImageObserver observer) {
    throw noPixels();
  }

  @Override
  public boolean drawImage(
      Image image, int x, int y, int width, int height, ImageObserver observer) {
    throw noPixels();
  }

  @Override
  public void drawRenderedImage(RenderedImage image, AffineTransform transform) {
    throw noPixels();
  }

  @Override
  public void drawRenderableImage(RenderableImage image, AffineTransform transform) {
    throw noPixels();
  }

  @Override
  public void copyArea(int x, int y, int width, int height, int dx, int dy) {
    throw noPixels();
  }

  @Override
  public void setXORMode(Color colour) {
    throw noPixels();
  }

  private static UnsupportedOperationException noPixels() {
    return new UnsupportedOperationException("A chart in SVG has no pixels");
  }
}

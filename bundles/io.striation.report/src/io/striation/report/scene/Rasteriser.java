package io.striation.report.scene;

import io.striation.fe.Vector3;
import io.striation.report.scene.Scene.Layer;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.Arrays;
import java.util.List;

/** Draws a scene with a depth buffer, and needs neither a display nor OpenGL. */
public final class Rasteriser {
  private final Scene scene;
  private final Camera camera;
  private final double zoom;
  private final int width;
  private final int height;
  private final int[] pixels;
  private final float[] nearest;
  private final int[] colours;

  private Rasteriser(Scene scene, Camera camera, double zoom, BufferedImage image) {
    this.scene = scene;
    this.camera = camera;
    this.zoom = zoom;
    width = image.getWidth();
    height = image.getHeight();
    pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    nearest = new float[pixels.length];
    colours = scene.legend().colours();

    Arrays.fill(nearest, Float.NEGATIVE_INFINITY);
  }

  /**
   * The model with its legend and labels, for which Java needs fonts.
   *
   * @param zoom pixels to a point
   */
  public static BufferedImage picture(Scene scene, Look look, double zoom) {
    BufferedImage image =
        zoom < 2 ? halved(model(scene, look, 2 * zoom)) : model(scene, look, zoom);
    Overlay.paint(image, scene, look, zoom);
    return image;
  }

  /** The model alone. Each pixel has the colour of its middle. */
  static BufferedImage model(Scene scene, Look look, double zoom) {
    Camera camera = look.camera();
    var image =
        new BufferedImage(
            (int) Math.max(2, camera.width() * zoom),
            (int) Math.max(2, camera.height() * zoom),
            BufferedImage.TYPE_INT_RGB);
    var raster = new Rasteriser(scene, camera, zoom, image);
    Arrays.fill(raster.pixels, look.paper());
    List<Pass> passes = List.of(raster.new Pass(scene.skin()), raster.new Pass(scene.cut()));
    passes.forEach(Pass::fill);
    for (Pass pass : passes) {
      if (look.edges()) {
        pass.stroke(pass.layer.patch().edges(), Look.EDGE);
      }
      pass.stroke(pass.layer.patch().outline(), Look.OUTLINE);
    }
    return image;
  }

  /** Each pixel is the mean of four, which smooths the edges. */
  private static BufferedImage halved(BufferedImage large) {
    int wide = large.getWidth();
    var small = new BufferedImage(wide / 2, large.getHeight() / 2, BufferedImage.TYPE_INT_RGB);
    int[] from = ((DataBufferInt) large.getRaster().getDataBuffer()).getData();
    int[] to = ((DataBufferInt) small.getRaster().getDataBuffer()).getData();
    for (int i = 0; i < to.length; i++) {
      int at = 2 * (i / small.getWidth() * wide + i % small.getWidth());
      for (int mask : new int[] {0xFF00FF, 0xFF00}) {
        int upper = (from[at] & mask) + (from[at + 1] & mask);
        int lower = (from[at + wide] & mask) + (from[at + wide + 1] & mask);
        to[i] |= (upper + lower) >> 2 & mask;
      }
    }
    return small;
  }

  private static int dimmed(int rgb, double brightness) {
    int factor = (int) (256 * brightness + 0.5);
    return (rgb & 0xFF00FF) * factor >>> 8 & 0xFF00FF | (rgb & 0xFF00) * factor >>> 8 & 0xFF00;
  }

  /** The drawing of one layer. */
  private final class Pass {
    private final Layer layer;
    private final float[] seen;

    /** Of each vertex above the plane that trims the layer. */
    private final float[] heights;

    Pass(Layer layer) {
      this.layer = layer;
      seen = camera.project(layer.patch().points(), zoom);
      heights = new float[seen.length / 3];
      Plane plane = scene.planeOf(layer);
      for (int vertex = 0; vertex < heights.length; vertex++) {
        Vector3 point = layer.patch().point(vertex);
        heights[vertex] = (float) plane.height(point);
      }
    }

    void fill() {
      int[] triangles = layer.patch().triangles();
      for (int at = 0; at < triangles.length; at += 3) {
        fill(3 * triangles[at], 3 * triangles[at + 1], 3 * triangles[at + 2]);
      }
    }

    private void fill(int a, int b, int c) {
      int left = (int) Math.max(0, Math.ceil(least(a, b, c) - 0.5));
      int right = (int) Math.min(width - 1, Math.floor(most(a, b, c) - 0.5));
      int top = (int) Math.max(0, Math.ceil(least(a + 1, b + 1, c + 1) - 0.5));
      int bottom = (int) Math.min(height - 1, Math.floor(most(a + 1, b + 1, c + 1) - 0.5));
      double bx = (double) seen[b] - seen[a];
      double by = (double) seen[b + 1] - seen[a + 1];
      double cx = (double) seen[c] - seen[a];
      double cy = (double) seen[c + 1] - seen[a + 1];
      double area = bx * cy - by * cx;
      if (left > right || top > bottom || area == 0) {
        return;
      }
      double bz = seen[b + 2] - seen[a + 2];
      double cz = seen[c + 2] - seen[a + 2];
      double slopeX = (bz * cy - cz * by) / area;
      double slopeY = (cz * bx - bz * cx) / area;
      double slope = Math.sqrt(slopeX * slopeX + slopeY * slopeY);
      double brightness = Look.AMBIENT + (1 - Look.AMBIENT) / Math.sqrt(1 + slope * slope);
      double base = seen[a + 2] - Look.SETBACK * (1 + slope);
      float[] shades = layer.shades();
      for (int y = top; y <= bottom; y++) {
        double dy = y + 0.5 - seen[a + 1];
        for (int x = left; x <= right; x++) {
          double dx = x + 0.5 - seen[a];
          double wb = (dx * cy - dy * cx) / area;
          double wc = (bx * dy - by * dx) / area;
          double wa = 1 - wb - wc;
          float nearness = (float) (base + wb * bz + wc * cz);
          if (wa >= -1e-9
              && wb >= -1e-9
              && wc >= -1e-9
              && nearness > nearest[y * width + x]
              && wa * heights[a / 3] + wb * heights[b / 3] + wc * heights[c / 3] <= 0) {
            int colour =
                scene
                    .legend()
                    .colourIndex(
                        wa * shades[a] + wb * shades[b] + wc * shades[c],
                        wa * shades[a + 1] + wb * shades[b + 1] + wc * shades[c + 1],
                        wa * shades[a + 2] + wb * shades[b + 2] + wc * shades[c + 2]);
            nearest[y * width + x] = nearness;
            pixels[y * width + x] = dimmed(colours[colour], brightness);
          }
        }
      }
    }

    private float least(int a, int b, int c) {
      return Math.min(seen[a], Math.min(seen[b], seen[c]));
    }

    private float most(int a, int b, int c) {
      return Math.max(seen[a], Math.max(seen[b], seen[c]));
    }

    void stroke(int[] lines, float darkness) {
      for (int at = 0; at < lines.length; at += 2) {
        int a = 3 * lines[at];
        int b = 3 * lines[at + 1];
        int along = Math.abs(seen[b] - seen[a]) >= Math.abs(seen[b + 1] - seen[a + 1]) ? 0 : 1;
        boolean rising = seen[a + along] < seen[b + along];
        stroke(rising ? a : b, rising ? b : a, along, darkness);
      }
    }

    /** One pixel for each column that the line crosses, or each row if along is 1. */
    private void stroke(int a, int b, int along, float darkness) {
      int across = 1 - along;
      double length = (double) seen[b + along] - seen[a + along];
      double end = Math.min(along == 0 ? width : height, seen[b + along] - 0.5);
      for (int step = (int) Math.max(0, Math.ceil(seen[a + along] - 0.5)); step < end; step++) {
        double t = (step + 0.5 - seen[a + along]) / length;
        int side = (int) Math.floor(seen[a + across] + t * (seen[b + across] - seen[a + across]));
        int pixel = along == 0 ? side * width + step : step * width + side;
        if (side >= 0
            && side < (along == 0 ? height : width)
            && seen[a + 2] + t * (seen[b + 2] - seen[a + 2]) >= nearest[pixel]
            && heights[a / 3] + t * (heights[b / 3] - heights[a / 3]) <= 0) {
          pixels[pixel] = dimmed(pixels[pixel], 1 - darkness);
        }
      }
    }
  }
}

package io.striation.ui.internal.model;

import io.striation.report.scene.Camera;
import io.striation.report.scene.Legend;
import io.striation.report.scene.Look;
import io.striation.report.scene.Plane;
import io.striation.report.scene.Scene;
import io.striation.report.scene.Scene.Layer;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import org.lwjgl.opengl.GL20;

/** Draws a scene into the current context, to the same picture as the software rasteriser. */
final class GlRenderer {
  private static final String VERTEX =
      """
      attribute vec3 point;
      attribute vec3 shade;
      uniform vec4 toX, toY, toDepth, plane;
      varying vec3 place, weights;
      varying float height;
      void main() {
        vec4 p = vec4(point, 1.0);
        gl_Position = vec4(dot(toX, p), dot(toY, p), dot(toDepth, p), 1.0);
        place = point;
        weights = shade;
        height = dot(plane, p);
      }
      """;

  /** The choice of colour is that of {@link Legend}. */
  private static final String FACE =
      """
      const int ZERO = %s;
      const int NONE = %s;
      uniform vec3 colours[NONE + 1];
      uniform vec4 eye;
      uniform float bands, ambient;
      varying vec3 place, weights;
      varying float height;
      void main() {
        vec3 normal = normalize(cross(normalize(dFdx(place)), normalize(dFdy(place))));
        if (height > 0.0) discard;
        float none = 1.0 - weights.y - weights.z;
        int index = weights.z >= none ? ZERO : NONE;
        if (weights.y >= weights.z && weights.y >= none) {
          index = int(clamp(weights.x / weights.y, 0.0, bands - 0.5));
        }
        gl_FragColor = vec4(colours[index] * mix(ambient, 1.0, abs(dot(normal, eye.xyz))), 1.0);
      }
      """
          .formatted(Legend.ZERO, Legend.NONE);

  private static final String LINE =
      """
      uniform float darkness;
      varying float height;
      void main() {
        if (height > 0.0) discard;
        gl_FragColor = vec4(0.0, 0.0, 0.0, darkness);
      }
      """;

  private final GlProgram faces = new GlProgram(VERTEX, FACE);
  private final GlProgram lines = new GlProgram(VERTEX, LINE);
  private final GlLayer skin = new GlLayer();
  private final GlLayer cut = new GlLayer();
  private final int overlay = GL20.glGenTextures();

  /**
   * @param zoom pixels to a point
   * @param flat what lies over the model
   * @throws IllegalStateException if OpenGL reports an error, such as a lack of memory
   */
  void draw(Scene scene, Look look, double zoom, BufferedImage flat) {
    int width = (int) Math.max(1, look.camera().width() * zoom);
    int height = (int) Math.max(1, look.camera().height() * zoom);
    GL20.glViewport(0, 0, width, height);
    float[] paper = new Color(look.paper()).getRGBColorComponents(null);
    GL20.glClearColor(paper[0], paper[1], paper[2], 1);
    GL20.glDepthMask(true);
    GL20.glClear(GL20.GL_COLOR_BUFFER_BIT | GL20.GL_DEPTH_BUFFER_BIT);
    GL20.glEnable(GL20.GL_DEPTH_TEST);
    GL20.glDepthFunc(GL20.GL_LEQUAL);
    GL20.glEnable(GL20.GL_POLYGON_OFFSET_FILL);
    GL20.glPolygonOffset(Look.SETBACK, 8 * Look.SETBACK);
    GL20.glEnableVertexAttribArray(0);
    GL20.glEnableVertexAttribArray(1);
    GL20.glDisable(GL20.GL_BLEND);
    drawFaces(skin, scene.skin(), scene, look.camera());
    drawFaces(cut, scene.cut(), scene, look.camera());
    GL20.glEnable(GL20.GL_BLEND);
    GL20.glBlendFunc(GL20.GL_ONE, GL20.GL_ONE_MINUS_SRC_ALPHA);
    GL20.glDepthMask(false);
    drawLines(skin, scene.skin(), scene, look);
    drawLines(cut, scene.cut(), scene, look);
    GL20.glDisableVertexAttribArray(0);
    GL20.glDisableVertexAttribArray(1);
    cover(flat);
    int error = GL20.glGetError();
    if (error != GL20.GL_NO_ERROR) {
      throw new IllegalStateException("OpenGL reports error 0x" + Integer.toHexString(error));
    }
  }

  private void drawFaces(GlLayer buffers, Layer layer, Scene scene, Camera camera) {
    aim(faces, camera, scene.planeOf(layer));
    faces.setColours("colours", scene.legend().colours());
    faces.set("bands", scene.legend().bands());
    faces.set("ambient", Look.AMBIENT);
    faces.set("eye", camera.eye(), 0);
    buffers.bind(layer);
    buffers.drawFaces();
  }

  /** The lines are twice as wide as the rasteriser's, and so half as dark. */
  private void drawLines(GlLayer buffers, Layer layer, Scene scene, Look look) {
    aim(lines, look.camera(), scene.planeOf(layer));
    buffers.bind(layer);
    if (look.edges()) {
      lines.set("darkness", Look.EDGE / 2);
      buffers.drawEdges();
    }
    lines.set("darkness", Look.OUTLINE / 2);
    buffers.drawOutline();
  }

  /** A scene lies within 1 of its origin, so half of that as depth is never clipped. */
  private static void aim(GlProgram program, Camera camera, Plane plane) {
    double halfWidth = camera.width() / 2.0;
    double halfHeight = camera.height() / 2.0;
    program.use();
    program.set(
        "toX", camera.right().times(camera.scale() / halfWidth), camera.originX() / halfWidth - 1);
    program.set(
        "toY", camera.up().times(camera.scale() / halfHeight), 1 - camera.originY() / halfHeight);
    program.set("toDepth", camera.eye().times(-0.5), 0);
    program.set("plane", plane.normal(), -plane.offset());
  }

  /** Lays an image over the whole viewport. */
  private void cover(BufferedImage image) {
    GL20.glUseProgram(0);
    GL20.glDisable(GL20.GL_DEPTH_TEST);
    GL20.glEnable(GL20.GL_TEXTURE_2D);
    GL20.glBindTexture(GL20.GL_TEXTURE_2D, overlay);
    GL20.glTexParameteri(GL20.GL_TEXTURE_2D, GL20.GL_TEXTURE_MIN_FILTER, GL20.GL_NEAREST);
    GL20.glTexParameteri(GL20.GL_TEXTURE_2D, GL20.GL_TEXTURE_MAG_FILTER, GL20.GL_NEAREST);
    GL20.glTexImage2D(
        GL20.GL_TEXTURE_2D,
        0,
        GL20.GL_RGBA8,
        image.getWidth(),
        image.getHeight(),
        0,
        GL20.GL_BGRA,
        GL20.GL_UNSIGNED_INT_8_8_8_8_REV,
        ((DataBufferInt) image.getRaster().getDataBuffer()).getData());
    GL20.glBegin(GL20.GL_TRIANGLE_STRIP);
    for (int corner = 0; corner < 4; corner++) {
      GL20.glTexCoord2i(corner % 2, corner / 2);
      GL20.glVertex2i(2 * (corner % 2) - 1, 1 - 2 * (corner / 2));
    }
    GL20.glEnd();
    GL20.glDisable(GL20.GL_TEXTURE_2D);
  }
}

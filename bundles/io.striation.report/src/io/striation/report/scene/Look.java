package io.striation.report.scene;

import java.util.OptionalInt;

/**
 * How a scene is drawn, by either renderer.
 *
 * @param edges whether the edges of all elements are drawn, or only the outline
 * @param labels whether the hot spots are marked
 * @param picked the id of the node that is marked as selected
 * @param dark whether it is for a dark theme
 */
public record Look(Camera camera, boolean edges, boolean labels, OptionalInt picked, boolean dark) {
  /** Brightness of a face seen edge on; one that faces the viewer has the legend's own colour. */
  public static final float AMBIENT = 0.68f;

  /** How much an element's edge darkens what is under it. */
  public static final float EDGE = 0.3f;

  /** The same for the outline. */
  public static final float OUTLINE = 0.75f;

  /** Faces lie this many pixels deeper, times one more than their slope, so that lines show. */
  public static final float SETBACK = 1;

  /** On white. */
  public Look(Camera camera, boolean edges, boolean labels, OptionalInt picked) {
    this(camera, edges, labels, picked, false);
  }

  /** The background as RGB. The dark one is light enough for the darkest bands to show on it. */
  public int paper() {
    return dark ? 0x3C4043 : 0xFFFFFF;
  }
}

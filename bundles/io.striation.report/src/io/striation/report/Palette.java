package io.striation.report;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.util.List;

/** The colours and pens of charts. The colour-blind can tell all of them apart. */
enum Palette {
  /** The series have Okabe and Ito's colours; the ramp is viridis, from light to dark. */
  LIGHT(
      0xFFFFFF,
      0x222222,
      0xE3E3E3,
      List.of(0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x555555),
      List.of(0xFDE725, 0x5EC962, 0x21918C, 0x3B528B, 0x440154)),
  /** The same hues, lighter. The ramp runs the other way, so that high values still stand out. */
  DARK(
      0x26282A,
      0xE4E4E4,
      0x414447,
      List.of(0x4DA6E8, 0xF5823A, 0x2EC79B, 0xE09AC1, 0xF0C24B, 0xA9DCF7, 0xB0B0B0),
      List.of(0x5A3A8C, 0x3B62A0, 0x21918C, 0x5EC962, 0xFDE725));

  static final Font FONT = new Font(Font.SANS_SERIF, Font.PLAIN, 11);
  static final Font TITLE = FONT.deriveFont(Font.BOLD, 12f);
  static final BasicStroke THIN = new BasicStroke(1);
  static final BasicStroke SOLID =
      new BasicStroke(1.8f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);
  static final BasicStroke DASHED =
      new BasicStroke(1.2f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {5, 3}, 0);

  final Color paper;
  final Color ink;
  final Color grid;
  private final List<Integer> series;
  private final List<Integer> ramp;

  Palette(int paper, int ink, int grid, List<Integer> series, List<Integer> ramp) {
    this.paper = new Color(paper);
    this.ink = new Color(ink);
    this.grid = new Color(grid);
    this.series = series;
    this.ramp = ramp;
  }

  Color series(int index) {
    return new Color(series.get(Math.floorMod(index, series.size())));
  }

  /** With this share of its opacity. */
  static Color faded(Color colour, double share) {
    return new Color(
        colour.getRed(), colour.getGreen(), colour.getBlue(), (int) (share * colour.getAlpha()));
  }

  /** For a share from 0 to 1. */
  Color ramp(double share) {
    double at = Math.max(0, Math.min(1, share)) * (ramp.size() - 1);
    int stop = Math.min(ramp.size() - 2, (int) at);
    float[] from = new Color(ramp.get(stop)).getRGBColorComponents(null);
    float[] to = new Color(ramp.get(stop + 1)).getRGBColorComponents(null);
    float t = (float) (at - stop);
    return new Color(
        from[0] + t * (to[0] - from[0]),
        from[1] + t * (to[1] - from[1]),
        from[2] + t * (to[2] - from[2]));
  }
}

package io.striation.io.vtk.internal;

import io.striation.core.InputException;
import io.striation.core.Progress;
import io.striation.fe.FeModel;
import io.striation.fe.Place;
import io.striation.fe.StressCase;
import io.striation.fe.StressTensor;
import io.striation.io.TextLines;
import io.striation.io.internal.TensorNames;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A tensor at the points or cells: one array, or a scalar array for each component.
 *
 * @param arrays those of the first piece
 * @param columns of xx, yy, zz, xy, yz and xz among the components of the arrays taken together
 */
record StressField(String name, boolean atPoints, List<DataArray> arrays, List<Integer> columns) {
  private static final int NONE = TensorNames.ABSENT;
  private static final List<Integer> SYMMETRIC = List.of(0, 1, 2, 3, 4, 5);
  private static final List<Integer> FULL = List.of(0, 4, 8, 1, 5, 2);
  private static final List<Integer> PLANE = List.of(0, 1, 2, 3, NONE, NONE);
  private static final List<Integer> PLANE_MATRIX = List.of(0, 3, NONE, 1, NONE, NONE);

  /** Mirrored components may differ by this share of the largest. */
  private static final double ASYMMETRY = 1e-4;

  /** The fields that are the cases of a grid. */
  static List<StressField> choose(Piece piece, boolean solids, Bytes end, FeModel.Builder model) {
    List<StressField> tensors =
        Stream.of(true, false).flatMap(atPoints -> tensors(piece, atPoints, solids)).toList();
    List<StressField> stress = only(tensors, field -> TensorNames.isStress(field.name()));
    if (stress.isEmpty()) {
      stress =
          only(tensors, f -> !TensorNames.isOtherQuantity(f.name()) && !f.columns.contains(NONE));
      if (stress.isEmpty()) {
        throw end.fault(
            "the grid has no stress tensor. Its arrays are: %s. Export one of 6 or 9 components,"
                    .formatted(inventory(piece))
                + " or six scalars, with \"stress\" in the name.");
      }
      model.warn(
          "No array is named as stress, so these tensors are taken for it: %s. Check that."
              .formatted(names(stress)));
    }
    boolean atPoints = stress.get(0).atPoints();
    List<StressField> chosen = only(stress, field -> field.atPoints() == atPoints);
    if (chosen.size() < stress.size()) {
      model.warn(
          "The grid has stress at its points, so that of its cells is left out: %s."
              .formatted(names(only(stress, field -> !field.atPoints()))));
    }
    return chosen;
  }

  private static List<StressField> only(List<StressField> fields, Predicate<StressField> test) {
    return fields.stream().filter(test).toList();
  }

  private static String names(List<StressField> fields) {
    return fields.stream().map(StressField::name).collect(Collectors.joining(", "));
  }

  private static String inventory(Piece piece) {
    String all =
        Stream.concat(piece.pointData.stream(), piece.cellData.stream())
            .limit(20)
            .map(array -> TextLines.quote(array.name()) + " (" + array.components() + ")")
            .collect(Collectors.joining(", "));
    return all.isEmpty() ? "none" : all;
  }

  private static Stream<StressField> tensors(Piece piece, boolean atPoints, boolean solids) {
    List<StressField> found = new ArrayList<>();
    for (DataArray array : piece.data(atPoints)) {
      columns(array)
          .ifPresent(
              known -> found.add(new StressField(array.name(), atPoints, List.of(array), known)));
    }
    List<DataArray> scalars =
        piece.data(atPoints).stream().filter(a -> a.components() == 1).toList();
    for (TensorNames.Group group :
        TensorNames.groups(scalars.stream().map(DataArray::name).toList())) {
      String stem = group.stem().isEmpty() ? "tensor" : group.stem();
      if ((group.isFull() || group.isPlane())
          && found.stream().noneMatch(f -> f.name.equals(stem))) {
        List<Integer> used = group.columns().stream().filter(column -> column != NONE).toList();
        found.add(
            new StressField(
                stem,
                atPoints,
                used.stream().map(scalars::get).toList(),
                group.columns().stream().map(used::indexOf).toList()));
      }
    }
    return found.stream().filter(field -> !solids || !field.columns.contains(NONE));
  }

  /** By the names of the components, or else by their number. */
  private static Optional<List<Integer>> columns(DataArray array) {
    List<TensorNames.Group> named = TensorNames.groups(array.componentNames());
    if (!named.isEmpty()) {
      return named.stream()
          .filter(group -> group.isFull() || group.isPlane())
          .filter(group -> !TensorNames.isOtherQuantity(group.stem()))
          .map(TensorNames.Group::columns)
          .findFirst();
    }
    long count = array.components();
    return Optional.of(count == 4 ? PLANE : count == 6 ? SYMMETRIC : FULL)
        .filter(any -> count == 4 || count == 6 || count == 9);
  }

  StressCase load(List<Piece> pieces, Progress progress) throws IOException {
    StressCase.Builder stresses = StressCase.builder(name);
    arrays.get(0).requireRoom(pieces.stream().mapToDouble(piece -> piece.count(atPoints)).sum());
    int firstId = 0;
    for (Piece piece : pieces) {
      int count = (int) piece.count(atPoints);
      List<double[]> values = new ArrayList<>();
      for (DataArray like : arrays) {
        values.add(in(piece, like).read(count, progress));
      }
      try {
        add(values, firstId, count, stresses);
      } catch (InputException e) {
        throw in(piece, arrays.get(0)).fault(e.getMessage());
      }
      firstId += count;
    }
    if (stresses.isEmpty()) {
      throw arrays.get(0).fault("the array has no stress but NaN. Export it again.");
    }
    return stresses.build();
  }

  private DataArray in(Piece piece, DataArray like) {
    if (piece.data(atPoints).contains(like)) {
      return like;
    }
    return piece.data(atPoints).stream()
        .filter(own -> own.name().equals(like.name()) && own.components() == like.components())
        .findFirst()
        .orElseThrow(() -> like.fault("a piece lacks this array. Export the grid again."));
  }

  private void add(List<double[]> values, int firstId, int count, StressCase.Builder stresses) {
    int width = (int) arrays.get(0).components();
    List<Integer> layout = columns;
    if (width == 9) {
      requireSymmetry(values.get(0));
    } else if (width == 4 && arrays.get(0).componentNames().isEmpty()) {
      layout = planeLayout(values.get(0), stresses);
    }
    int[] at = layout.stream().mapToInt(Integer::intValue).toArray();
    double[] s = new double[at.length];
    for (int tuple = 0; tuple < count; tuple++) {
      boolean blank = true;
      for (int i = 0; i < s.length; i++) {
        s[i] = at[i] == NONE ? 0 : values.get(at[i] / width)[tuple * width + at[i] % width];
        blank &= at[i] == NONE || Double.isNaN(s[i]);
      }
      if (blank) {
        stresses.warn("Some tensors are NaN throughout, and are taken as places without stress.");
      } else {
        stresses.add(
            atPoints ? Place.node(firstId + tuple) : Place.centroid(firstId + tuple),
            new StressTensor(s[0], s[1], s[2], s[3], s[4], s[5]));
      }
    }
  }

  private void requireSymmetry(double[] v) {
    double limit =
        ASYMMETRY * Arrays.stream(v).filter(Double::isFinite).map(Math::abs).max().orElse(0);
    for (int at = 0; at < v.length && columns.equals(FULL); at += 9) {
      if (Math.abs(v[at + 1] - v[at + 3]) > limit
          || Math.abs(v[at + 2] - v[at + 6]) > limit
          || Math.abs(v[at + 5] - v[at + 7]) > limit) {
        throw new InputException(
            "tensor %s is not symmetric, so it is no Cauchy stress. Export that."
                .formatted(at / 9));
      }
    }
  }

  /** Four components are xx, yy, zz, xy, unless the middle two mirror each other throughout. */
  private static List<Integer> planeLayout(double[] v, StressCase.Builder stresses) {
    int count = v.length / 4;
    if (IntStream.range(0, count).anyMatch(t -> Math.abs(v[4 * t + 1] - v[4 * t + 2]) > 0)
        || Arrays.stream(v).allMatch(value -> value == 0)) {
      return PLANE;
    }
    boolean matrix =
        IntStream.range(0, count).anyMatch(t -> v[4 * t + 1] != 0 && v[4 * t + 3] != 0);
    stresses.warn(
        "The second and third of four components are equal, so their order is in doubt. It is"
            + " taken as %s. Name the components, or export six."
                .formatted(matrix ? "xx, xy, yx, yy" : "xx, yy, zz, xy"));
    return matrix ? PLANE_MATRIX : PLANE;
  }
}

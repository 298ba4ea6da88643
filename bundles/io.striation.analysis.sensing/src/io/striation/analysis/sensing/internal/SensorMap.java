package io.striation.analysis.sensing.internal;

import io.striation.analysis.result.ModelMap;
import io.striation.analysis.sensing.internal.sensing.ForceRow;
import io.striation.analysis.sensing.internal.sensing.ModelPoint;
import io.striation.analysis.sensing.internal.sensing.PlaceRow;
import io.striation.analysis.sensing.internal.sensing.SensingFactory;
import io.striation.analysis.sensing.internal.sensing.SensorKind;
import io.striation.analysis.sensing.internal.sensing.SensorRow;
import io.striation.analysis.sensing.internal.sensing.VirtualSensing;
import io.striation.core.Numbers;
import io.striation.fe.Displacements;
import io.striation.fe.Mesh;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** The model with its sensors, forces and places, and the ways to add them at a picked node. */
final class SensorMap {
  /** Colours are logarithmic, so deflections near zero would take up most of them. */
  private static final double LEAST_DEFLECTION = 0.1;

  private SensorMap() {}

  static ModelMap of(Mesh mesh, double millimetres, List<ModelMap.Field> fields, Rows rows) {
    Map<Integer, ModelMap.Spot> spots = new LinkedHashMap<>();
    Consumer<ModelMap.Spot> add =
        spot ->
            spots.merge(
                spot.node(),
                spot,
                (first, next) ->
                    new ModelMap.Spot(
                        first.node(), first.label() + ", " + next.label(), first.page()));
    for (PlaceRow place : rows.places()) {
      add.accept(
          new ModelMap.Spot(
              place.getNode(), place.getName(), SensingCharts.pageOf(place.getName())));
    }
    for (int s = 0; s < rows.sensors().size(); s++) {
      SensorRow sensor = rows.sensors().get(s);
      add.accept(
          new ModelMap.Spot(
              sensor.getNode(), sensor.getChannel(), SensingCharts.page("Sensors", s)));
    }
    for (int f = 0; f < rows.forces().size(); f++) {
      ForceRow force = rows.forces().get(f);
      add.accept(
          new ModelMap.Spot(force.getNode(), force.getName(), SensingCharts.page("Forces", f)));
    }
    return new ModelMap(mesh, millimetres, fields, List.copyOf(spots.values()), actions());
  }

  /**
   * How far each node moves in a mode, as a share of the farthest. It shows where a sensor sees it;
   * a node that hardly moves has zero.
   */
  static ModelMap.Field deflection(Mesh mesh, Displacements moved, int number, double frequency) {
    int[] nodes =
        IntStream.range(0, mesh.nodeCount())
            .map(mesh::nodeId)
            .filter(id -> moved.at(id).isPresent())
            .sorted()
            .toArray();
    double[] lengths =
        Arrays.stream(nodes).mapToDouble(id -> moved.at(id).orElseThrow().length()).toArray();
    double largest = Arrays.stream(lengths).reduce(Double.MIN_NORMAL, Math::max);
    return new ModelMap.Field(
        "Deflection in mode "
            + number
            + " ("
            + Numbers.format(frequency, 3)
            + " Hz), 0 if under 0.1",
        "",
        false,
        nodes,
        Arrays.stream(lengths)
            .map(length -> length < LEAST_DEFLECTION * largest ? 0 : length / largest)
            .toArray());
  }

  /** A sensor's channel and direction, and a force's direction, are left for the user to type. */
  static List<ModelMap.NodeAction> actions() {
    return List.of(
        action(
            "Estimate stress here",
            (settings, node) -> {
              PlaceRow place = SensingFactory.eINSTANCE.createPlaceRow();
              place.setName(
                  unused(
                      "node-" + node,
                      settings.getPlace().stream().map(PlaceRow::getName).toList()));
              settings.getPlace().add(place);
              return place;
            }),
        sensor("Accelerometer here", SensorKind.ACCELERATION),
        sensor("Displacement sensor here", SensorKind.DISPLACEMENT),
        sensor("Inclinometer here", SensorKind.INCLINATION),
        sensor("Strain gauge here", SensorKind.STRAIN),
        action(
            "Unknown force here",
            (settings, node) -> {
              ForceRow force = SensingFactory.eINSTANCE.createForceRow();
              force.setName(
                  unused(
                      "force-" + node,
                      settings.getForce().stream().map(ForceRow::getName).toList()));
              settings.getForce().add(force);
              return force;
            }));
  }

  private static String unused(String stem, List<String> taken) {
    String name = stem;
    for (int number = 2; taken.contains(name); number++) {
      name = stem + "-" + number;
    }
    return name;
  }

  private static ModelMap.NodeAction sensor(String label, SensorKind kind) {
    return action(
        label,
        (settings, node) -> {
          SensorRow sensor = SensingFactory.eINSTANCE.createSensorRow();
          sensor.setKind(kind);
          settings.getSensor().add(sensor);
          return sensor;
        });
  }

  private static ModelMap.NodeAction action(
      String label, BiFunction<VirtualSensing, Integer, ModelPoint> add) {
    return new ModelMap.NodeAction(
        label,
        (settings, node) -> {
          add.apply((VirtualSensing) settings, node).setNode(node);
          return settings;
        });
  }
}

package io.striation.analysis.sensing.internal;

import static io.striation.analysis.sensing.internal.sensing.SensingPackage.Literals.FORCE_ROW__STATIC_CASE;
import static io.striation.analysis.sensing.internal.sensing.SensingPackage.Literals.FORCE_ROW__STATIC_LOAD;
import static io.striation.analysis.sensing.internal.sensing.SensingPackage.Literals.MODEL_POINT__DIRECTION;
import static io.striation.analysis.sensing.internal.sensing.SensingPackage.Literals.MODEL_POINT__NODE;
import static io.striation.analysis.sensing.internal.sensing.SensingPackage.Literals.MODEL_POINT__ROW;
import static io.striation.analysis.sensing.internal.sensing.SensingPackage.Literals.MONITORED__DAMPING;
import static io.striation.analysis.sensing.internal.sensing.SensingPackage.Literals.MONITORED__MODEL;
import static io.striation.analysis.sensing.internal.sensing.SensingPackage.Literals.MONITORED__RECORD;
import static io.striation.analysis.sensing.internal.sensing.SensingPackage.Literals.PLACE_ROW__FACTOR;
import static io.striation.analysis.sensing.internal.sensing.SensingPackage.Literals.SENSOR_ROW__UNIT;
import static io.striation.analysis.sensing.internal.sensing.SensingPackage.Literals.VIRTUAL_SENSING__CHECKPOINT;
import static io.striation.analysis.sensing.internal.sensing.SensingPackage.Literals.VIRTUAL_SENSING__DAMPING_MATRIX;
import static io.striation.analysis.sensing.internal.sensing.SensingPackage.Literals.VIRTUAL_SENSING__ESTIMATES;
import static io.striation.analysis.sensing.internal.sensing.SensingPackage.Literals.VIRTUAL_SENSING__FORCE_LIST;
import static io.striation.analysis.sensing.internal.sensing.SensingPackage.Literals.VIRTUAL_SENSING__GRAVITY;
import static io.striation.analysis.sensing.internal.sensing.SensingPackage.Literals.VIRTUAL_SENSING__IDLE;
import static io.striation.analysis.sensing.internal.sensing.SensingPackage.Literals.VIRTUAL_SENSING__MASS_MATRIX;
import static io.striation.analysis.sensing.internal.sensing.SensingPackage.Literals.VIRTUAL_SENSING__MATRIX_UNITS;
import static io.striation.analysis.sensing.internal.sensing.SensingPackage.Literals.VIRTUAL_SENSING__MODEL_TIME_UNIT;
import static io.striation.analysis.sensing.internal.sensing.SensingPackage.Literals.VIRTUAL_SENSING__PLACE_LIST;
import static io.striation.analysis.sensing.internal.sensing.SensingPackage.Literals.VIRTUAL_SENSING__PRELOAD_CASE;
import static io.striation.analysis.sensing.internal.sensing.SensingPackage.Literals.VIRTUAL_SENSING__RECOVERY_MATRIX;
import static io.striation.analysis.sensing.internal.sensing.SensingPackage.Literals.VIRTUAL_SENSING__SENSOR_LIST;
import static io.striation.analysis.sensing.internal.sensing.SensingPackage.Literals.VIRTUAL_SENSING__SHOW_PLACE;
import static io.striation.analysis.sensing.internal.sensing.SensingPackage.Literals.VIRTUAL_SENSING__STIFFNESS_MATRIX;
import static io.striation.model.study.StudyPackage.Literals.LOAD_HISTORY__CHANNEL;
import static io.striation.model.study.StudyPackage.Literals.LOAD_HISTORY__GAPS;
import static io.striation.model.study.StudyPackage.Literals.LOAD_HISTORY__GATE;
import static io.striation.model.study.StudyPackage.Literals.LOAD_HISTORY__HIGH_PASS;
import static io.striation.model.study.StudyPackage.Literals.LOAD_HISTORY__LOW_PASS;
import static io.striation.model.study.StudyPackage.Literals.LOAD_HISTORY__OFFSET;
import static io.striation.model.study.StudyPackage.Literals.LOAD_HISTORY__SCALE;
import static io.striation.model.study.StudyPackage.Literals.LOAD_HISTORY__UNIT;

import io.striation.analysis.sensing.internal.sensing.ForceRow;
import io.striation.analysis.sensing.internal.sensing.ModelPoint;
import io.striation.analysis.sensing.internal.sensing.PlaceRow;
import io.striation.analysis.sensing.internal.sensing.SensorKind;
import io.striation.analysis.sensing.internal.sensing.SensorRow;
import io.striation.analysis.sensing.internal.sensing.VirtualSensing;
import io.striation.core.InputException;
import io.striation.model.Problem;
import io.striation.model.edit.Setting;
import io.striation.model.study.LoadHistory;
import io.striation.model.study.StudyPackage;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;

/** What contradicts itself or is missing in the settings of virtual sensing. */
final class SensingChecks {
  private final VirtualSensing settings;
  private final boolean matrices;
  private final List<Problem> problems = new ArrayList<>();

  private SensingChecks(VirtualSensing settings) {
    this.settings = settings;
    matrices = settings.getModel() == null;
  }

  static List<Problem> of(VirtualSensing settings) {
    var checks = new SensingChecks(settings);
    checks.checkRecord();
    checks.checkModel();
    if (checks.problems.isEmpty()) {
      checks.attempt(settings, VIRTUAL_SENSING__SENSOR_LIST, checks::checkSensors);
      checks.attempt(settings, VIRTUAL_SENSING__FORCE_LIST, checks::checkForces);
      checks.attempt(settings, VIRTUAL_SENSING__PLACE_LIST, checks::checkPlaces);
    }
    checks.problems.addAll(ScatteredCurves.problems(settings));
    return checks.problems;
  }

  /** The live record, or else the finished one. */
  static LoadHistory recordOf(VirtualSensing settings) {
    return settings.getFollow() == null ? settings.getRecord() : settings.getFollow();
  }

  static boolean isLive(VirtualSensing settings) {
    return settings.getFollow() != null
        || Arrivals.STANDARD_INPUT.equals(settings.getRecord().getFile());
  }

  private void checkRecord() {
    LoadHistory live = settings.getFollow();
    LoadHistory finished = settings.getRecord();
    if (live == null ? finished == null : finished != null && finished != live) {
      refuse(settings, MONITORED__RECORD, "Give either a record, or a live record to follow.");
      return;
    }
    LoadHistory record = recordOf(settings);
    unused(
        record,
        "Each sensor has its own channel, unit and zero. Give them there, and clear this.",
        LOAD_HISTORY__CHANNEL,
        LOAD_HISTORY__SCALE,
        LOAD_HISTORY__UNIT,
        LOAD_HISTORY__OFFSET);
    unused(
        record,
        "The filter takes the readings as they are, and missing ones as missing. Clear this.",
        LOAD_HISTORY__GAPS,
        LOAD_HISTORY__HIGH_PASS,
        LOAD_HISTORY__LOW_PASS,
        LOAD_HISTORY__GATE);
    if (isLive(settings)) {
      unused(
          record,
          "Only a text table can be followed. Clear this.",
          StudyPackage.Literals.TABLE_SOURCE__SHEET);
    } else {
      unused(
          settings,
          "This is for a live record. Follow one, or clear this.",
          VIRTUAL_SENSING__IDLE,
          VIRTUAL_SENSING__CHECKPOINT,
          VIRTUAL_SENSING__ESTIMATES);
    }
  }

  private void checkModel() {
    attempt(settings, MONITORED__DAMPING, () -> Structure.ratios(settings.getDamping()));
    if (!matrices) {
      unused(
          settings,
          "Give either a modal result or matrices.",
          VIRTUAL_SENSING__MASS_MATRIX,
          VIRTUAL_SENSING__STIFFNESS_MATRIX,
          VIRTUAL_SENSING__DAMPING_MATRIX,
          VIRTUAL_SENSING__RECOVERY_MATRIX,
          VIRTUAL_SENSING__MATRIX_UNITS);
      if (Rows.given(settings.getGravity())) {
        attempt(settings, VIRTUAL_SENSING__GRAVITY, () -> Rows.direction(settings.getGravity()));
      }
      return;
    }
    if (!Rows.given(settings.getMassMatrix()) || !Rows.given(settings.getStiffnessMatrix())) {
      refuse(settings, MONITORED__MODEL, "Give a modal result, or a mass and a stiffness matrix.");
    } else if (!settings.isSetMatrixUnits()) {
      refuse(
          settings, VIRTUAL_SENSING__MATRIX_UNITS, "Matrices carry no units. Give mm-t or m-kg.");
    }
    unused(
        settings,
        "This is for a modal result, not for matrices. Clear it.",
        VIRTUAL_SENSING__PRELOAD_CASE,
        VIRTUAL_SENSING__GRAVITY,
        VIRTUAL_SENSING__MODEL_TIME_UNIT);
    if (Rows.given(settings.getDampingMatrix())) {
      unused(settings, "Give either damping ratios or a damping matrix.", MONITORED__DAMPING);
    }
  }

  private void checkSensors() {
    List<SensorRow> sensors = Rows.sensorsOf(settings);
    checkRows(sensors, "sensor");
    for (SensorRow sensor : sensors) {
      if (Rows.given(sensor.getUnit())) {
        attempt(
            sensor, SENSOR_ROW__UNIT, () -> SensorUnits.factor(sensor.getKind(), sensor.getUnit()));
      }
    }
    if (sensors.stream().noneMatch(sensor -> sensor.getKind() == SensorKind.ACCELERATION)) {
      unused(
          settings,
          "Only accelerometers feel gravity, and there is none. Clear this.",
          VIRTUAL_SENSING__GRAVITY);
    }
  }

  private void checkForces() {
    List<ForceRow> forces = Rows.forcesOf(settings);
    checkRows(forces, "unknown force");
    for (ForceRow force : forces) {
      Double load = force.getStaticLoad();
      if (matrices) {
        unused(
            force,
            "Matrices give the static correction themselves. Clear the static case and load.",
            FORCE_ROW__STATIC_CASE,
            FORCE_ROW__STATIC_LOAD);
      } else if ((force.getStaticCase() == null) != (load == null) || load != null && load == 0) {
        refuse(
            force,
            FORCE_ROW__STATIC_LOAD,
            "Give both the static case and its load, which is not 0, or neither.");
      }
    }
    if (!matrices && forces.stream().allMatch(force -> force.getStaticCase() == null)) {
      unused(
          settings,
          "No force has a static case to subtract it from. Clear this.",
          VIRTUAL_SENSING__PRELOAD_CASE);
    }
  }

  private void checkPlaces() {
    List<PlaceRow> places = Rows.placesOf(settings);
    checkRows(places, "place");
    List<String> names = places.stream().map(PlaceRow::getName).toList();
    String shown = Objects.toString(settings.getShowPlace(), "").strip();
    if (!shown.isEmpty() && !shown.equals(SensingCharts.ALL_PLACES) && !names.contains(shown)) {
      refuse(
          settings,
          VIRTUAL_SENSING__SHOW_PLACE,
          "There is no such place. Give all, or one of " + String.join(", ", names) + ".");
    }
    for (PlaceRow place : places) {
      Double factor = place.getFactor();
      if (factor == null ? matrices && place.getNode() != null : factor == 0) {
        refuse(
            place,
            PLACE_ROW__FACTOR,
            factor == null
                ? "A degree of freedom is no stress. Give the MPa for one unit of it as the factor, or a recovery row."
                : "A factor of 0 leaves no stress. Give another.");
      }
    }
  }

  private void checkRows(List<? extends ModelPoint> rows, String kind) {
    if (rows.isEmpty()) {
      throw new InputException("There is no " + kind + ". Add at least one.");
    }
    Set<String> names = new HashSet<>();
    for (ModelPoint point : rows) {
      if (!names.add(Rows.nameOf(point))) {
        throw new InputException(
            "There are two of " + Rows.nameOf(point) + ". Keep or rename one.");
      }
      if (matrices) {
        checkOnMatrices(point);
      } else {
        checkOnMesh(point);
      }
    }
  }

  private void checkOnMatrices(ModelPoint point) {
    unused(
        point,
        "A degree of freedom has its own direction. Clear the direction.",
        MODEL_POINT__DIRECTION);
    if ((point.getNode() == null) == (point.getRow() == null)) {
      refuse(
          point,
          MODEL_POINT__NODE,
          "Give either a degree of freedom as the node, or a recovery row.");
    } else if (point.getRow() != null && !Rows.given(settings.getRecoveryMatrix())) {
      refuse(point, MODEL_POINT__ROW, "There is no recovery matrix for this row. Give one.");
    }
  }

  private void checkOnMesh(ModelPoint point) {
    unused(point, "A recovery row is for matrices. Give a node in its place.", MODEL_POINT__ROW);
    if (point.getNode() == null) {
      refuse(point, MODEL_POINT__NODE, "No node is given. Type its id, or pick it on the model.");
    }
    if (Rows.given(point.getDirection())) {
      attempt(point, MODEL_POINT__DIRECTION, () -> Rows.direction(point.getDirection()));
    } else if (!(point instanceof PlaceRow)) {
      refuse(
          point, MODEL_POINT__DIRECTION, "No direction is given. Give x, y, z or three numbers.");
    }
  }

  private void unused(EObject object, String message, EStructuralFeature... features) {
    Stream.of(features)
        .filter(feature -> object.eIsSet(feature) && Rows.given(new Setting(feature).text(object)))
        .limit(1)
        .forEach(feature -> refuse(object, feature, message));
  }

  private void attempt(EObject object, EStructuralFeature feature, Runnable step) {
    try {
      step.run();
    } catch (InputException e) {
      refuse(object, feature, e.getMessage());
    }
  }

  /** A row that was given as text is no object of the study, so its list takes the blame. */
  private void refuse(EObject object, EStructuralFeature feature, String message) {
    if (object instanceof ModelPoint point && point.eContainer() == null) {
      EStructuralFeature list =
          point instanceof SensorRow
              ? VIRTUAL_SENSING__SENSOR_LIST
              : point instanceof ForceRow
                  ? VIRTUAL_SENSING__FORCE_LIST
                  : VIRTUAL_SENSING__PLACE_LIST;
      problems.add(new Problem(settings, list, "For " + Rows.nameOf(point) + ": " + message));
    } else {
      problems.add(new Problem(object, feature, message));
    }
  }
}

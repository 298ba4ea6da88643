package io.striation.ui.internal.views;

import io.striation.analysis.result.ModelMap;
import io.striation.analysis.result.ModelMap.Field;
import io.striation.analysis.result.ModelMap.NodeAction;
import io.striation.analysis.result.ModelMap.Spot;
import io.striation.analysis.run.AnalysisType;
import io.striation.analysis.run.FeModels;
import io.striation.analysis.run.Runner;
import io.striation.core.Numbers;
import io.striation.core.Progress;
import io.striation.core.Units;
import io.striation.fe.Face;
import io.striation.fe.FeModel;
import io.striation.fe.Mesh;
import io.striation.fe.NodeStress;
import io.striation.fe.StressCase;
import io.striation.model.Parts;
import io.striation.model.edit.StudyFile;
import io.striation.model.study.AnalysisSettings;
import io.striation.model.study.FeResult;
import io.striation.model.study.StudyFactory;
import io.striation.model.study.SurfacePath;
import io.striation.ui.internal.model.ModelView;
import io.striation.ui.internal.model.Subject;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.ui.IWorkbenchPage;

/** The von Mises stress of a solver result's cases, as the 3D view shows it. */
public final class SolverSubject implements Subject {
  private static final int REPORT_EVERY = 1 << 12;

  private final Origin origin;
  private final FeResult result;

  /** The study and the part as they were, for reading in the background. */
  private final StudyFile snapshot;

  private final FeResult copy;

  private final Basis basis;

  private SolverSubject(IWorkbenchPage page, Origin origin, FeResult result) {
    this.origin = origin;
    this.result = result;
    snapshot = origin.file().snapshot();
    copy = snapshot.study().getFeResult().get(origin.file().study().getFeResult().indexOf(result));
    basis = new Basis(page, origin);
  }

  /**
   * Shows a selected solver result, or that of an analysis which has actions for its nodes.
   *
   * @param edited whether it was selected before; an analysis then leaves the view as it is
   */
  public static void preview(IWorkbenchPage page, Origin origin, EObject selected, boolean edited) {
    boolean placing =
        !edited
            && selected instanceof AnalysisSettings one
            && !actions(one).isEmpty()
            && !ModelView.shows(page, one.getName() + " in " + origin.file().path().getFileName());
    for (EObject used : placing ? Parts.usedBy(selected) : List.of(selected)) {
      if (used instanceof FeResult result && Runner.problems(result).isEmpty()) {
        ModelView.show(page, List.of(new SolverSubject(page, origin, result)));
        return;
      }
    }
  }

  private static List<NodeAction> actions(AnalysisSettings analysis) {
    return AnalysisType.of(analysis)
        .map(type -> type.analysis().nodeActions(analysis))
        .orElse(List.of());
  }

  @Override
  public String title() {
    return copy.getName() + " in " + snapshot.path().getFileName();
  }

  @Override
  public boolean isOpen() {
    return origin.isOpen();
  }

  @Override
  public boolean isOutdated() {
    return !basis.holds(copy.getName());
  }

  /** The analyses' own actions start no run, since one node seldom completes their settings. */
  @Override
  public List<Command> commands(int choice) {
    if (result.eResource() == null) {
      return List.of();
    }
    List<AnalysisSettings> users =
        origin.file().study().getAnalysis().stream()
            .filter(one -> Parts.usedBy(one).contains(result) && !actions(one).isEmpty())
            .toList();
    List<Command> commands = new ArrayList<>();
    for (AnalysisSettings analysis : users) {
      for (NodeAction action : actions(analysis)) {
        String label = action.label() + (users.size() > 1 ? " (" + analysis.getName() + ")" : "");
        commands.add(NodeEdit.command(label, action, origin, analysis, origin::reveal));
      }
    }
    commands.add(
        new Command("Start a stress path here", node -> progress -> () -> addPath(choice, node)));
    return commands;
  }

  @Override
  public boolean repeats(Subject earlier) {
    return earlier instanceof SolverSubject other && other.result == result;
  }

  @Override
  public Choices open(Progress progress) {
    FeModel model = FeModels.open(snapshot, copy, progress);
    List<String> names = model.caseNames();
    if (names.isEmpty()) {
      var none = new Field("No stress", "", false, new int[0], new double[0]);
      var map = new ModelMap(model.mesh(), millimetres(), List.of(), List.of(), List.of());
      return new Choices(
          List.of("Mesh"), (index, loading) -> new Contours(map, none, model.warnings()));
    }
    return new Choices(
        IntStream.range(0, names.size()).mapToObj(i -> i + 1 + ": " + names.get(i)).toList(),
        (index, loading) -> contours(model, index, loading));
  }

  private Contours contours(FeModel model, int index, Progress progress) {
    StressCase stresses = model.load(index, progress.part(0, 0.5));
    List<String> warnings = new ArrayList<>(stresses.localAxes());
    warnings.addAll(stresses.warnings());
    warnings.addAll(model.warnings());
    Field field = vonMises(model.mesh(), stresses, progress.part(0.5, 1));
    if (Arrays.stream(field.nodes()).filter(node -> model.mesh().nodeIndex(node) >= 0).count()
        > stresses.nodeIds().count()) {
      warnings.add("Where the file stores no stress at a node, its elements give one.");
    }
    List<Spot> peak =
        IntStream.range(0, field.nodes().length)
            .boxed()
            .max(Comparator.comparingDouble(i -> field.values()[i]))
            .map(i -> new Spot(field.nodes()[i], Numbers.format(field.values()[i], 4) + " MPa", ""))
            .stream()
            .toList();

    return new Contours(
        new ModelMap(model.mesh(), millimetres(), List.of(field), peak, List.of()),
        field,
        warnings);
  }

  private double millimetres() {
    return Units.millimetres(copy.getLengthUnit().getLiteral()).orElseThrow();
  }

  /** Of each node's mean stress, and of a shell that of its worst face. */
  private Field vonMises(Mesh mesh, StressCase stresses, Progress progress) {
    double megapascals = Units.megapascals(copy.getStressUnit().getLiteral()).orElseThrow();
    List<Face> shells = stresses.faces().stream().filter(face -> face != Face.NONE).toList();
    List<Face> faces = shells.isEmpty() ? List.of(Face.NONE) : shells;
    int[] nodes = IntStream.range(0, mesh.nodeCount()).map(mesh::nodeId).sorted().toArray();
    double[] values = new double[nodes.length];
    int count = 0;
    for (int i = 0; i < nodes.length; i++) {
      if (i % REPORT_EVERY == 0) {
        progress.report((double) i / nodes.length);
      }
      double worst = -1;
      for (Face face : faces) {
        worst =
            Math.max(
                worst,
                NodeStress.of(mesh, stresses, nodes[i], face)
                    .map(stress -> stress.tensor().vonMises())
                    .orElse(-1.0));
      }
      if (worst >= 0) {
        nodes[count] = nodes[i];
        values[count++] = worst * megapascals;
      }
    }
    return new Field(
        shells.isEmpty() ? "Von Mises stress" : "Von Mises stress, worst face",
        "MPa",
        false,
        Arrays.copyOf(nodes, count),
        Arrays.copyOf(values, count));
  }

  /** Only the analyst knows the component and the length, so the path's form asks for them. */
  private void addPath(int caseIndex, int node) {
    SurfacePath path = StudyFactory.eINSTANCE.createSurfacePath();
    path.setResult(result);
    path.setLoadCase(caseIndex + 1);
    path.setNode(node);
    origin.edit("Add a Stress Path", () -> Parts.add(origin.file().study(), path, "path-" + node));
    origin.open(path);
  }
}

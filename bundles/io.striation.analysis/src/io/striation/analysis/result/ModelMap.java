package io.striation.analysis.result;

import io.striation.fe.Mesh;
import io.striation.model.study.AnalysisSettings;
import io.striation.model.study.Part;
import java.util.List;
import java.util.function.BiFunction;

/**
 * Results on the nodes of a model, for the 3D view and the report's picture.
 *
 * @param millimetres in one unit of the mesh's coordinates
 * @param fields the first is shown at first
 * @param spots worst first
 * @param actions what the user can do at a node
 */
public record ModelMap(
    Mesh mesh, double millimetres, List<Field> fields, List<Spot> spots, List<NodeAction> actions) {
  /**
   * One quantity. The arrays are not copied, so do not change them.
   *
   * @param unit may be empty
   * @param lowIsWorse as for a life, whose colours then run the other way
   * @param nodes ids, rising; a node that is not listed has no value
   * @param values finite and not negative; one for each node
   */
  public record Field(String label, String unit, boolean lowIsWorse, int[] nodes, double[] values) {
    /** Checks the values. */
    public Field {
      if (nodes.length != values.length) {
        throw new IllegalArgumentException("Nodes and values of " + label + " differ in length");
      }
      for (double value : values) {
        Finite.number(value, label);
      }
    }
  }

  /**
   * A labelled node.
   *
   * @param page the page of the result's charts that belongs to it; may be empty
   */
  public record Spot(int node, String label, String page) {}

  /**
   * A change of the study for a picked node, which the workbench makes as one step that can be
   * undone.
   *
   * @param edit gets the analysis in a copy of the open study and the node's id, off the UI thread;
   *     it may change and add to that study, and gives the part that it made or changed
   */
  public record NodeAction(String label, BiFunction<AnalysisSettings, Integer, Part> edit) {}

  /** Copies the lists. */
  public ModelMap {
    fields = List.copyOf(fields);
    spots = List.copyOf(spots);
    actions = List.copyOf(actions);
  }
}

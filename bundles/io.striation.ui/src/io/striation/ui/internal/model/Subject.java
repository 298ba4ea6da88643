package io.striation.ui.internal.model;

import io.striation.analysis.result.ModelMap;
import io.striation.core.Progress;
import io.striation.ui.internal.Tasks;
import java.util.List;
import java.util.function.IntFunction;

/** What the 3D view can show: the map of an analysis, or the stresses of a solver result. */
public interface Subject {
  /**
   * Something to do at a node, in three steps, each of which may refuse by an InputException.
   *
   * @param action gets the node's id on the UI thread and gives work for the background, which
   *     gives the edit to make on the UI thread
   */
  record Command(String label, IntFunction<Tasks.Work<Runnable>> action) {}

  /**
   * One choice of contours.
   *
   * @param map its fields are listed for a picked node
   * @param field the one that is drawn
   */
  record Contours(ModelMap map, ModelMap.Field field, List<String> warnings) {}

  /** Makes the contours of a choice, off the UI thread. */
  interface Loader {
    /** The index counts from 0. */
    Contours load(int choice, Progress progress);
  }

  /** The names of the fields or cases, and how to get them. */
  record Choices(List<String> names, Loader loader) {}

  /** Names it in the view, where it replaces an earlier subject of this title. */
  String title();

  /** Whether its study is still in an editor. */
  boolean isOpen();

  /** Whether a setting or a file that it rests on has changed. */
  boolean isOutdated();

  /** What can be done at a node with the study as it is now, which must be open. */
  List<Command> commands(int choice);

  /** Whether it shows the same as an earlier subject, if the study has not changed since. */
  default boolean repeats(Subject earlier) {
    return false;
  }

  /** Called off the UI thread. */
  Choices open(Progress progress);

  /** Hears that the user has picked a hot spot. */
  default void picked(ModelMap.Spot spot) {
    // Only results have other views to tell.
  }
}

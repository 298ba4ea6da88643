package io.striation.ui.internal.views;

import io.striation.model.study.Part;
import io.striation.ui.internal.form.FormOwner;

/** The editor whose run a view shows, through which the view changes the study. */
public interface Origin extends FormOwner {
  /** Whether the editor is still there. Once it is not, only {@link #file()} may be called. */
  boolean isOpen();

  /** Runs a part again, if it is valid. */
  void run(Part part);

  /** Selects a part in the editor, and runs it or else leads to what it lacks. */
  void open(Part part);

  /** Selects a part in the editor and leads to what it lacks, without running it. */
  void reveal(Part part);

  /** Adds a part to the study under a free name like this one. */
  void add(Part part, String name);
}

package io.striation.ui.internal.views;

import io.striation.analysis.run.NamedFiles;
import io.striation.analysis.run.NamedFiles.Stamp;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Tells whether the files of folders, patterns and lists are as they were. Listing them may take
 * long, so a question gets the last answer and starts a new look in the background.
 */
final class Listings extends Job {
  private final NamedFiles named;
  private final Runnable answerChanged;

  /** By the text of the setting. */
  private final Map<String, List<Stamp>> first = new HashMap<>();

  private final Set<String> asked = ConcurrentHashMap.newKeySet();
  private final Set<String> renewed = ConcurrentHashMap.newKeySet();
  private final Set<String> changed = ConcurrentHashMap.newKeySet();

  /**
   * @param answerChanged is called off the UI thread
   */
  Listings(NamedFiles named, Runnable answerChanged) {
    super("Listing the files of a study");
    this.named = named;
    this.answerChanged = answerChanged;
    setSystem(true);
  }

  /** Takes the files as they are now. Not for the UI thread. */
  synchronized void take(String name) {
    first.put(name, named.stamps(name));
  }

  /** Has the files taken anew in the background. */
  void renew(String name) {
    renewed.add(name);
    ask(name);
  }

  /** As of the last look. Files that were never taken are taken by the first one. */
  boolean areUnchanged(String name) {
    ask(name);
    return !changed.contains(name);
  }

  private void ask(String name) {
    asked.add(name);
    schedule();
  }

  @Override
  protected synchronized IStatus run(@Nullable IProgressMonitor monitor) {
    boolean news = false;
    for (String name : List.copyOf(asked)) {
      asked.remove(name);
      if (renewed.remove(name)) {
        first.remove(name);
      }
      List<Stamp> now = named.stamps(name);
      first.putIfAbsent(name, now);
      news |= now.equals(first.get(name)) ? changed.remove(name) : changed.add(name);
    }
    if (news) {
      answerChanged.run();
    }
    return Status.OK_STATUS;
  }
}

package io.striation.fe;

import io.striation.core.InputException;
import io.striation.core.Progress;
import java.io.IOException;
import java.lang.ref.SoftReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * What a solver's result file holds, in the file's own units. The mesh is in memory; a case is read
 * when it is asked for, and only the last two are kept. No file stays open. Any thread may use it.
 */
public final class FeModel {
  private static final int KEPT = 2;

  /** Reads one case, opening and closing the file itself. */
  @FunctionalInterface
  public interface Loader {
    /**
     * @throws InputException with file and place, if the content is faulty
     */
    StressCase load(Progress progress) throws IOException;
  }

  /** Reads the displacements of one result set, opening and closing the file itself. */
  @FunctionalInterface
  public interface DisplacementLoader {
    /**
     * @throws InputException with file and place, if the content is faulty
     */
    Displacements load(Progress progress) throws IOException;
  }

  private final Path file;
  private final String stamp;
  private final Mesh mesh;
  private final List<String> names;
  private final List<Loader> loaders;
  private final List<Deformation> deformations;
  private final List<DisplacementLoader> displacementLoaders;
  private final List<String> warnings;
  private final List<Path> companions;
  private final Map<Integer, SoftReference<StressCase>> kept = new LinkedHashMap<>();

  private FeModel(Builder builder, Mesh mesh) {
    file = builder.file;
    stamp = builder.stamp;
    this.mesh = mesh;
    names = List.copyOf(builder.names);
    loaders = List.copyOf(builder.loaders);
    deformations = List.copyOf(builder.deformations);
    displacementLoaders = List.copyOf(builder.displacementLoaders);
    companions = List.copyOf(builder.companions);
    List<String> all = new ArrayList<>();
    if (!mesh.unsupportedCounts().isEmpty()) {
      all.add(
          mesh.unsupportedCounts().entrySet().stream()
                  .map(entry -> entry.getValue() + " " + entry.getKey())
                  .collect(Collectors.joining(", ", "Some elements are not supported: ", "."))
              + " They are counted, but no path can cross them.");
    }
    all.addAll(builder.warnings);
    warnings = List.copyOf(all);
  }

  /** Starts the model of a file. Call it before reading, so that a later change is noticed. */
  public static Builder builder(Path file) throws IOException {
    return new Builder(file);
  }

  /** The mesh. It may have nodes but no elements, or be {@link Mesh#EMPTY}. */
  public Mesh mesh() {
    return mesh;
  }

  /** The names of the result sets that hold stress, in file order. */
  public List<String> caseNames() {
    return names;
  }

  /** What the user should know. Each case can have more. */
  public List<String> warnings() {
    return warnings;
  }

  /** The other files that were read, such as a deck and its includes. */
  public List<Path> companions() {
    return companions;
  }

  /**
   * Reads a case.
   *
   * @param index in {@link #caseNames()}, from 0
   * @throws InputException if the case is faulty, or the file has changed since it was opened
   */
  public synchronized StressCase load(int index, Progress progress) {
    SoftReference<StressCase> reference = kept.remove(index);
    StressCase stresses = reference == null ? null : reference.get();
    if (kept.size() == KEPT) {
      kept.remove(kept.keySet().iterator().next());
    }
    if (stresses == null) {
      try {
        requireUnchanged();
        stresses = loaders.get(index).load(progress);
      } catch (IOException e) {
        throw InputException.unreadable(file, e);
      }
    }
    kept.put(index, new SoftReference<>(stresses));
    return stresses;
  }

  /** The result sets that hold displacements, in file order; empty if the reader gives none. */
  public List<Deformation> deformations() {
    return deformations;
  }

  /**
   * Reads the displacements of a result set. They are not kept.
   *
   * @param index in {@link #deformations()}, from 0
   * @throws InputException if they are faulty, or the file has changed since it was opened
   */
  public synchronized Displacements displacements(int index, Progress progress) {
    try {
      requireUnchanged();
      return displacementLoaders.get(index).load(progress);
    } catch (IOException e) {
      throw InputException.unreadable(file, e);
    }
  }

  private void requireUnchanged() throws IOException {
    if (!stamp(file).equals(stamp)) {
      throw InputException.in(
          file, "the file has changed since it was opened. Let the solver finish, and repeat.");
    }
  }

  private static String stamp(Path file) throws IOException {
    return Files.size(file) + " " + Files.getLastModifiedTime(file);
  }

  /** Collects what a reader finds. */
  public static final class Builder {
    private final Path file;
    private final String stamp;
    private final List<String> names = new ArrayList<>();
    private final List<Loader> loaders = new ArrayList<>();
    private final List<Deformation> deformations = new ArrayList<>();
    private final List<DisplacementLoader> displacementLoaders = new ArrayList<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private final Set<Path> companions = new LinkedHashSet<>();

    private Builder(Path file) throws IOException {
      this.file = file;
      stamp = stamp(file);
    }

    /** Adds a case that is read on demand, and then has this name. */
    public Builder addCase(String name, Loader loader) {
      names.add(name);
      loaders.add(loader);
      return this;
    }

    /** Adds a case that stays in memory: for formats that hold few. */
    public Builder addCase(StressCase stresses) {
      return addCase(stresses.name(), progress -> stresses);
    }

    /** Adds a result set whose displacements are read on demand. */
    public Builder addDeformation(Deformation deformation, DisplacementLoader loader) {
      deformations.add(deformation);
      displacementLoaders.add(loader);
      return this;
    }

    /** How many cases have been added. */
    public int caseCount() {
      return names.size();
    }

    /** Adds a warning of whole sentences, once. That on unsupported elements comes by itself. */
    public Builder warn(String warning) {
      warnings.add(warning);
      return this;
    }

    /** Names another file that was read. */
    public Builder companion(Path other) {
      companions.add(other);
      return this;
    }

    /** The model. */
    public FeModel build(Mesh mesh) {
      return new FeModel(this, mesh);
    }
  }
}

package io.striation.analysis.map.internal;

import static io.striation.analysis.map.internal.map.MapPackage.Literals.DAMAGE_MAP__HOT_SPOTS;
import static io.striation.analysis.map.internal.map.MapPackage.Literals.DAMAGE_MAP__THREADS;
import static io.striation.analysis.rainflow.internal.rainflow.RainflowPackage.Literals.DAMAGE_OPTIONS__INTERVAL;
import static io.striation.analysis.rainflow.internal.rainflow.RainflowPackage.Literals.DAMAGE_OPTIONS__SEED;
import static io.striation.analysis.rainflow.internal.rainflow.RainflowPackage.Literals.DAMAGE_OPTIONS__STATES;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.striation.analysis.Inputs;
import io.striation.analysis.map.internal.map.DamageMap;
import io.striation.analysis.result.Export;
import io.striation.analysis.result.Result;
import io.striation.analysis.run.FilesRead;
import io.striation.core.InputException;
import io.striation.fatigue.map.SiteDamage;
import io.striation.model.Parts;
import io.striation.model.edit.Setting;
import io.striation.model.edit.StudyFile;
import io.striation.model.study.FileSource;
import io.striation.model.study.Limit;
import io.striation.model.study.Part;
import io.striation.model.study.StudyPackage;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.CheckedOutputStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;

/**
 * The damages of a map's sites in a file, so that a map from a cluster or a batch job opens in the
 * workbench without being counted again.
 *
 * <p>The file is a heading, a version, the fingerprint, the number of sites, their {@link
 * SiteValues} and a CRC-32 of all that, in big-endian order.
 */
final class ComputedMap {
  private static final String ENDING = ".damage";
  private static final byte[] HEADING = "Striation damage map ".getBytes(UTF_8);

  /** Raise it when the layout or the meaning of a value changes. */
  private static final byte[] VERSION = "1\n".getBytes(UTF_8);

  /** No site's damage depends on these, nor on names and paths. */
  private static final List<EStructuralFeature> HARMLESS =
      List.of(
          StudyPackage.Literals.PART__DESCRIPTION,
          DAMAGE_MAP__HOT_SPOTS,
          DAMAGE_MAP__THREADS,
          DAMAGE_OPTIONS__STATES,
          DAMAGE_OPTIONS__INTERVAL,
          DAMAGE_OPTIONS__SEED);

  /** SHA-256 of the settings and of the files' checksums. */
  private final byte[] fingerprint;

  /**
   * @param inputs which have read the model and the loads
   */
  ComputedMap(DamageMap settings, Inputs inputs) {
    var text = new StringBuilder();
    List<EObject> used =
        Parts.usedBy(settings).stream().filter(object -> !(object instanceof Limit)).toList();
    for (EObject object : used) {
      text.append('\n').append(object.eClass().getName()).append('\n');
      for (Setting setting : Setting.of(object.eClass())) {
        if (setting.feature() instanceof EReference) {
          text.append(setting.targets(object).stream().map(used::indexOf).toList());
        } else if (!HARMLESS.contains(setting.feature())
            && !setting.kind().matches("name|file|checksum")
            && setting.hasValue(object)) {
          text.append(setting.feature().getName())
              .append('=')
              .append(setting.text(object))
              .append('\n');
        }
      }
      if (object instanceof FileSource source) {
        text.append(((FilesRead) inputs).checksumOf(source));
      }
    }
    try {
      fingerprint = MessageDigest.getInstance("SHA-256").digest(text.toString().getBytes(UTF_8));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Empty if the file is of other inputs or settings, or has another version. */
  Optional<List<Optional<SiteDamage>>> read(Path file, int sites) {
    var sum = new CRC32();
    try (var in =
        new DataInputStream(
            new CheckedInputStream(new BufferedInputStream(Files.newInputStream(file)), sum))) {
      if (!Arrays.equals(HEADING, in.readNBytes(HEADING.length))) {
        throw InputException.in(
            file,
            "this is no computed map. Name the file " + ENDING + " that a map's --out wrote.");
      }
      if (!Arrays.equals(VERSION, in.readNBytes(VERSION.length))
          || !Arrays.equals(fingerprint, in.readNBytes(fingerprint.length))
          || in.readInt() != sites) {
        return Optional.empty();
      }
      double[] values = new double[sites * SiteValues.WIDTH];
      for (int i = 0; i < values.length; i++) {
        values[i] = in.readDouble();
      }
      if (sum.getValue() != in.readLong()) {
        throw damaged(file);
      }
      return Optional.of(SiteValues.unpack(values));
    } catch (EOFException e) {
      throw damaged(file);
    } catch (IOException e) {
      throw InputException.unreadable(file, e);
    }
  }

  private static InputException damaged(Path file) {
    return InputException.in(file, "the file is damaged or cut short. Copy or compute it again.");
  }

  /** Offers the file, and a study that takes its map from it. */
  void addTo(
      Result.Builder result, List<Optional<SiteDamage>> sites, DamageMap settings, Inputs inputs) {
    StudyFile study = StudyFile.create(Path.of(settings.getName()));
    List<EObject> parts = Parts.usedBy(settings).stream().filter(Part.class::isInstance).toList();
    for (EObject copy : EcoreUtil.copyAll(parts)) {
      for (Setting setting : Setting.of(copy.eClass())) {
        if (setting.kind().equals("file") && !setting.text(copy).isBlank()) {
          setting.set(copy, inputs.resolve(setting.text(copy)).toAbsolutePath().toString());
        }
      }
      if (copy instanceof DamageMap map) {
        map.setComputed(settings.getName() + ENDING);
      }
      Parts.add(study.study(), (Part) copy, ((Part) copy).getName());
    }
    byte[] text = study.toBytes();
    result
        .add(new Export(ENDING, out -> write(sites, out)))
        .add(new Export("-computed.fatigue", out -> out.write(text)));
  }

  private void write(List<Optional<SiteDamage>> sites, OutputStream file) throws IOException {
    var sum = new CRC32();
    var out = new DataOutputStream(new CheckedOutputStream(new BufferedOutputStream(file), sum));
    out.write(HEADING);
    out.write(VERSION);
    out.write(fingerprint);
    out.writeInt(sites.size());
    for (Optional<SiteDamage> site : sites) {
      for (double value : SiteValues.of(site)) {
        out.writeDouble(value);
      }
    }
    out.writeLong(sum.getValue());
    out.flush();
  }
}

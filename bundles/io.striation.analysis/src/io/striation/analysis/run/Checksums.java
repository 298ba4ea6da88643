package io.striation.analysis.run;

import io.striation.core.InputException;
import io.striation.model.study.FileSource;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.function.Consumer;

/** The checksums by which a study knows its files. */
public final class Checksums {
  private Checksums() {}

  /** The checksum of a part's file, with a warning if the part states another. */
  static String checked(Path path, FileSource source, Consumer<String> warnings) {
    if (Files.exists(path) && !Files.isRegularFile(path) && !Files.isDirectory(path)) {
      throw InputException.in(path, "this is a pipe or a device. Save its content to a file.");
    }
    String now = of(path);
    String atImport = source.getChecksum();
    if (atImport != null && !atImport.isBlank() && !atImport.strip().equalsIgnoreCase(now)) {
      warnings.accept(
          path
              + " has changed since it was imported. Check that node ids, cases and columns"
              + " still mean the same, then update the checksum in the study.");
    }
    return now;
  }

  /** SHA-256 of the bytes as stored, in the form that {@code sha256sum} prints. */
  public static String of(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      new DigestInputStream(in, digest).transferTo(OutputStream.nullOutputStream());
      return HexFormat.of().formatHex(digest.digest());
    } catch (IOException e) {
      throw InputException.unreadable(file, e);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }
}

package io.striation.launcher;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;

/** Java archives no class of a signed jar on the class path, and checks the signature each time. */
final class UnsignedJar {
  private UnsignedJar() {}

  static void copy(Path signed, Path copy) throws IOException {
    try (var jar = new JarFile(signed.toFile(), false);
        var file = new BufferedOutputStream(Files.newOutputStream(copy))) {
      Manifest manifest = jar.getManifest();
      manifest.getEntries().clear();
      try (var out = new JarOutputStream(file, manifest)) {
        for (JarEntry entry : Collections.list(jar.entries())) {
          if (!entry.getName().matches("META-INF/[^/]*\\.(MF|SF|RSA|DSA|EC)")) {
            out.putNextEntry(new JarEntry(entry.getName()));
            try (var in = jar.getInputStream(entry)) {
              in.transferTo(out);
            }
          }
        }
      }
    }
    Folders.force(copy);
  }
}

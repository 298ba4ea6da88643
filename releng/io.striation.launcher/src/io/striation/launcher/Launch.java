package io.striation.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.core.runtime.adaptor.EclipseStarter;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;

/** One life of the framework, with the workbench or a command in it. */
final class Launch {
  private static final int BAD_INPUT = 2;

  /**
   * SLF4J insists on a mediator for Java's ServiceLoader, only to find the logger that discards
   * everything, which is also what it does without one. The mediator would double the time of the
   * framework's start, so it is declared and left out.
   */
  private static final String MEDIATOR =
      "osgi.extender;osgi.extender=osgi.serviceloader.processor;version:Version=1,"
          + "osgi.extender;osgi.extender=osgi.serviceloader.registrar;version:Version=1";

  private final Installation installation = Installation.find();
  private final String[] arguments;
  private final boolean workbench;
  private final List<PlugIns.Jar> plugIns;

  Launch(String[] arguments) throws IOException {
    this.arguments = arguments;
    workbench = arguments.length == 0;
    plugIns = PlugIns.forArguments(arguments);
  }

  /** Gives the exit code. */
  int runIn(Path cache) throws Exception {
    Folders.touch(cache);
    List<Path> files = new ArrayList<>();
    for (var bundle : installation.bundles()) {
      files.add(bundle.path());
    }
    for (var jar : plugIns) {
      files.add(jar.path());
    }
    Area area = Area.of(cache, workbench ? "workbench" : "command", files);
    if (area.exists()) {
      Folders.touch(area.path());
      // Commands only read their area, so any number of them can share it without a lock.
      BundleContext framework = start(area, !workbench);
      if (area.isWhole(countResolved(framework))) {
        return runApplication(area.warnings());
      }
      EclipseStarter.shutdown();
      Folders.discard(area.path());
    }
    Area draft = area.draft();
    try {
      BundleContext framework = start(draft, false);
      var bundles = new BundleSet(framework, installation, plugIns);
      List<String> warnings = workbench ? bundles.forWorkbench() : bundles.forCommands();
      int count = countResolved(framework);
      int code = runApplication(warnings);
      area.adopt(draft, count, warnings);
      return code;
    } finally {
      Folders.discard(draft.path());
    }
  }

  private static int countResolved(BundleContext framework) {
    int count = 0;
    for (Bundle bundle : framework.getBundles()) {
      count += bundle.getState() == Bundle.INSTALLED ? 0 : 1;
    }
    return count;
  }

  private BundleContext start(Area area, boolean readOnly) throws Exception {
    Map<String, String> settings = new HashMap<>();
    settings.put("osgi.install.area", url(installation.home(), "Move Striation."));
    settings.put("osgi.configuration.area", url(area.path(), "Name another folder for the cache."));
    settings.put("osgi.configuration.area.readOnly", String.valueOf(readOnly));
    settings.put("osgi.configuration.cascaded", "false");
    settings.put("osgi.instance.area", workbench ? workspace() : "@none");
    settings.put("osgi.user.area", "@none");
    settings.put("org.osgi.framework.system.capabilities.extra", MEDIATOR);
    settings.put("osgi.framework", "file:" + installation.framework());
    if (workbench) {
      settings.put("eclipse.product", "io.striation.product.product");
    }
    settings.put(
        "eclipse.application",
        workbench ? "io.striation.product.application" : "io.striation.cli.application");
    System.setProperty("striation.home", installation.home().toString());
    // A start that found its area damaged has left this behind.
    System.clearProperty(Constants.FRAMEWORK_STORAGE);
    EclipseStarter.setInitialProperties(settings);
    // The framework gets no argument, or it would take -data, -clean and the like for its own.
    return EclipseStarter.startup(new String[0], null);
  }

  /** Eclipse does not escape its locations, so a # would cut one short and a % break the themes. */
  private String url(Path folder, String cure) throws IOException {
    for (String sign : workbench ? List.of("#", "%") : List.of("#")) {
      if (folder.toString().contains(sign)) {
        throw new IOException(
            "Eclipse cannot work in " + folder + ", as the path has a " + sign + ". " + cure);
      }
    }
    return "file:" + folder + "/";
  }

  private String workspace() throws IOException {
    Path folder =
        Path.of(System.getProperty("striation.workspace", "")).toAbsolutePath().normalize();
    String cure = "Name another folder in STRIATION_WORKSPACE.";
    String url = url(folder, cure);
    folder.toFile().mkdirs();
    if (!Files.isDirectory(folder) || !Files.isWritable(folder)) {
      throw new IOException("the workspace " + folder + " cannot be written. " + cure);
    }
    return url;
  }

  private int runApplication(List<String> warnings) throws Exception {
    try {
      for (String warning : warnings) {
        System.err.println(
            PlugIns.areOnTrial()
                ? warning
                : "Warning: " + warning + " Mend this with \"striation plugin\".");
      }
      if (PlugIns.areOnTrial() && !warnings.isEmpty()) {
        return BAD_INPUT;
      }
      return EclipseStarter.run(arguments) instanceof Integer code ? code : 1;
    } finally {
      EclipseStarter.shutdown();
    }
  }
}

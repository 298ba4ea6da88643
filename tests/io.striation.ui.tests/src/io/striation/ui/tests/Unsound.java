package io.striation.ui.tests;

import io.striation.analysis.Analysis;
import io.striation.analysis.Inputs;
import io.striation.analysis.result.Result;
import io.striation.analysis.result.Value;
import io.striation.core.Progress;
import io.striation.io.FileHead;
import io.striation.io.LoadReader;
import io.striation.io.LoadTable;
import io.striation.io.TextOptions;
import io.striation.model.Problem;
import io.striation.model.study.AnalysisSettings;
import io.striation.model.study.LoadHistory;
import io.striation.model.study.StudyPackage;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EcoreFactory;
import org.eclipse.emf.ecore.EcorePackage;

/** A third party's analysis and reader, which throw where a test tells them to. */
public final class Unsound implements Analysis, LoadReader {
  /** The method that throws; empty for none. */
  static volatile String failsIn = "";

  private static final EClass SETTINGS = settings();

  public Unsound() {
    perhapsFail("load", new NoClassDefFoundError("gone"));
  }

  private static EClass settings() {
    EcoreFactory factory = EcoreFactory.eINSTANCE;
    EReference record = factory.createEReference();
    record.setName("record");
    record.setEType(StudyPackage.Literals.LOAD_HISTORY);
    record.setLowerBound(1);
    EAttribute word = factory.createEAttribute();
    word.setName("word");
    word.setEType(EcorePackage.Literals.ESTRING);
    EClass type = factory.createEClass();
    type.setName("Peak");
    type.getESuperTypes().add(StudyPackage.Literals.ANALYSIS_SETTINGS);
    type.getEStructuralFeatures().addAll(List.of(record, word));
    EPackage model = factory.createEPackage();
    model.setName("peak");
    model.setNsPrefix("peak");
    model.setNsURI("urn:test:peak");
    model.getEClassifiers().add(type);
    EPackage.Registry.INSTANCE.put(model.getNsURI(), model);
    return type;
  }

  private static void perhapsFail(String method, Error error) {
    if (failsIn.equals(method)) {
      throw error;
    }
  }

  @Override
  public EClass settingsClass() {
    perhapsFail("settingsClass", new LinkageError("clash"));
    return SETTINGS;
  }

  @Override
  public List<String> choices(EStructuralFeature feature) {
    perhapsFail("choices", new AbstractMethodError("old"));
    return List.of();
  }

  @Override
  public List<Problem> check(AnalysisSettings settings) {
    perhapsFail("check", new StackOverflowError());
    return List.of();
  }

  @Override
  public Result run(AnalysisSettings settings, Inputs inputs, Progress progress) {
    perhapsFail("run", new StackOverflowError());
    var record = (LoadHistory) settings.eGet(SETTINGS.getEStructuralFeature("record"));
    double peak = Arrays.stream(inputs.history(record, progress).samples()).max().orElseThrow();
    return Result.builder().add(Value.of("peak", "Peak", peak, "MPa").asMain()).build();
  }

  @Override
  public boolean accepts(FileHead head) {
    perhapsFail("accepts", new NoSuchMethodError("old"));
    return false;
  }

  @Override
  public LoadTable read(Path file, TextOptions options, Progress progress) {
    throw new IllegalStateException("It accepts no file");
  }
}

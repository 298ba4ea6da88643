package io.striation.io.calculix.internal;

import io.striation.core.InputException;
import io.striation.fe.Deformation;
import io.striation.fe.FeModel;
import io.striation.fe.Mesh;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Reads a file's mesh and lists its cases. {@link FrdFile} adds file and place to its faults. */
final class FrdParser {
  /** In the order of a stress tensor. */
  private static final List<String> COMPONENTS = List.of("SXX", "SYY", "SZZ", "SXY", "SYZ", "SZX");

  /**
   * A fifth number of 1 marks a component that only the viewer computes, such as the length of a
   * displacement. Some blocks of sensitivities have these numbers out of their columns.
   */
  private static final Pattern NOT_STORED = Pattern.compile("([0-9]+ +){4}1");

  private final FrdInput input;
  private final Mesh.Builder mesh = Mesh.builder();
  private final ElementBlock elements;
  private final List<StressBlock> cases = new ArrayList<>();
  private final Set<String> unreadStress = new LinkedHashSet<>();
  private final List<String> emptyCases = new ArrayList<>();
  private final Motions motions = new Motions();
  private CaseName name = new CaseName();

  FrdParser(FrdInput input) {
    this.input = input;
    elements = new ElementBlock(input, mesh);
  }

  FeModel parse(FeModel.Builder model, FrdFile file) throws IOException {
    for (FrdLine line = input.line(); !line.isEndOfFile(); line = input.line()) {
      if (line.is("    2C")) {
        Block.ofMesh(line).read(input, 3, (id, xyz) -> mesh.node(id, xyz[0], xyz[1], xyz[2]));
      } else if (line.is("    3C")) {
        elements.read(Block.ofMesh(line));
      } else if (line.is("    1P")) {
        name.parameter(line);
      } else if (line.is("  100C")) {
        readResults(line);
        name = new CaseName();
      } else if (!line.is("    1C") && !line.is("    1U") && line.length() > 0) {
        throw line.unexpected("the header of a block");
      }
    }
    Mesh built = mesh.build();
    if (built.nodeCount() == 0 && cases.isEmpty()) {
      throw new InputException(
          "the file holds neither nodes nor stress. Request S under *EL FILE and solve again.");
    }
    while (!input.atEnd()) { // reading to the end also makes gzip verify its checksum
      FrdLine line = input.lineOrRest();
      if (line.length() > 0 && !line.isEndOfFile()) {
        throw line.unexpected("nothing after the end line 9999");
      }
    }
    for (StressBlock block : cases) {
      model.addCase(block.name(), progress -> block.load(file, built, progress));
    }
    motions.addTo(model, file, built);
    warnings().forEach(model::warn);
    return model.build(built);
  }

  private void readResults(FrdLine header) throws IOException {
    Block block = Block.ofResults(header);
    String caseName = name.of(header, cases.size() + 1);
    String key = name.key(header);
    Optional<Deformation.Mode> mode = name.naturalMode(header);
    FrdLine title = input.line().expect(" -4", "the name of a result block");
    List<String> stored = new ArrayList<>();
    for (int left = title.integer(13, 18); left > 0; left--) {
      FrdLine component = input.line().expect(" -5", "the name of a component");
      if (!NOT_STORED.matcher(component.field(13, component.length())).lookingAt()) {
        stored.add(component.field(5, 13).replace("SXZ", "SZX"));
      }
    }
    String quantity = title.field(5, 13);
    if (quantity.equals("DISP") && stored.equals(List.of("D1", "D2", "D3"))) {
      FrdInput.Mark start = input.mark();
      block.skip(input, stored.size());
      motions.add(key, new Motions.Rows(caseName, mode, block, start, input.mark().offset()));
    } else if (!quantity.equals("STRESS")) {
      if (quantity.equals("DISPI") || quantity.equals("PDISP")) {
        motions.isComplex(key);
      }
      if (stored.contains("SXX") || quantity.equals("PSTRESS") || quantity.equals("MSTRESS")) {
        unreadStress.add(quantity);
      }
      block.skip(input, stored.size());
    } else if (title.integer(18, 23, 1) != 1) {
      throw new InputException(
          "this STRESS block holds values by material or by element. Write nodal values.");
    } else if (stored.size() != COMPONENTS.size() || !stored.containsAll(COMPONENTS)) {
      throw FrdLine.damaged("this STRESS block does not have the components " + COMPONENTS);
    } else {
      listStress(block, key, caseName, COMPONENTS.stream().mapToInt(stored::indexOf).toArray());
    }
  }

  private void listStress(Block block, String key, String caseName, int[] columns)
      throws IOException {
    FrdInput.Mark start = input.mark();
    if (block.checked(block.skip(input, columns.length)) > 0) {
      motions.hasStress(key, cases.size());
      cases.add(new StressBlock(caseName, block, columns, start, input.mark().offset()));
    } else {
      emptyCases.add(caseName);
    }
  }

  private List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    if (elements.hasFlatElements()) {
      warnings.add(
          "The file has plane elements or shells as OUTPUT=2D writes them. For a shell that is the"
              + " stress of its mid-surface, without bending. OUTPUT=3D under *EL FILE writes"
              + " shells as solids, with both faces.");
    }
    if (!unreadStress.isEmpty()) {
      warnings.add(
          "Only STRESS blocks are read. These other blocks of stress are left out: "
              + String.join(", ", unreadStress)
              + ".");
    }
    if (unreadStress.contains("STRESSI") || unreadStress.contains("PSTRESS")) {
      warnings.add(
          "The file holds complex stress, of which a case is only the real part, not the amplitude."
              + " In a steady-state step, the time in a case's name is the exciting frequency.");
    }
    if (!emptyCases.isEmpty()) {
      warnings.add(
          "STRESS blocks without any node are not counted as cases. The file has %s, first \"%s\"."
              .formatted(emptyCases.size(), emptyCases.get(0)));
    }
    if (cases.isEmpty()) {
      warnings.add("The file holds no stress. Request S under *EL FILE and solve again.");
    }
    return warnings;
  }
}

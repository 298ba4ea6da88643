package io.striation.model.internal;

import io.striation.core.InputException;
import io.striation.model.Parts;
import io.striation.model.edit.Labels;
import io.striation.model.edit.MissingPlugIn;
import io.striation.model.edit.Setting;
import io.striation.model.study.Part;
import io.striation.model.study.StudyPackage;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.ClassNotFoundException;
import org.eclipse.emf.ecore.xmi.FeatureNotFoundException;
import org.eclipse.emf.ecore.xmi.IllegalValueException;
import org.eclipse.emf.ecore.xmi.UnresolvedReferenceException;
import org.eclipse.emf.ecore.xmi.XMIException;
import org.eclipse.emf.ecore.xmi.XMLHelper;
import org.eclipse.emf.ecore.xmi.impl.SAXXMIHandler;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;

/** Reads a study strictly, in users' words, and sets the parts of missing plug-ins aside. */
@NonNullByDefault({})
final class StudyHandler extends SAXXMIHandler {
  private final StudyResource target;
  private final Map<String, String> namespaces = new HashMap<>();
  private final Deque<ForeignElement> foreign = new ArrayDeque<>();
  private final Set<String> names = new HashSet<>();
  private int depth;

  StudyHandler(StudyResource resource, XMLHelper helper, Map<?, ?> options) {
    super(resource, helper, options);
    this.target = resource;
  }

  @Override
  public void startElement(String uri, String localName, String name, Attributes attributes)
      throws SAXException {
    for (int i = 0; i < attributes.getLength(); i++) {
      if (attributes.getQName(i).startsWith("xmlns:")) {
        namespaces.put(attributes.getQName(i).substring(6), attributes.getValue(i));
      }
    }
    depth++;
    if (depth == 1) {
      checkRoot(name, attributes.getValue("formatVersion"));
    }
    if (!foreign.isEmpty()) {
      var child = new ForeignElement(name, attributes);
      foreign.element().add(child);
      foreign.push(child);
    } else if (depth > 1 && isForeign(attributes.getValue(TYPE_ATTRIB))) {
      checkSingle(name);
      setAside(name, attributes);
    } else if (attributes.getValue("href") != null) {
      throw fault(
          getLineNumber(), "a study cannot refer into another file. Copy the part into this one.");
    } else {
      checkSingle(name);
      super.startElement(uri, localName, name, attributes);
    }
  }

  private void checkRoot(String name, String version) {
    if (!name.endsWith(":Study") || !StudyPackage.eNS_URI.equals(namespaceOf(name))) {
      throw fault(getLineNumber(), "this is no Striation study. Give a .fatigue file.");
    }
    if (version == null || !version.matches("[1-9]\\d{0,8}")) {
      throw fault(
          getLineNumber(), "the study states no valid formatVersion. Restore that attribute.");
    }
    if (Integer.parseInt(version) > StudyResource.FORMAT_VERSION) {
      throw fault(
          getLineNumber(),
          "the study has format version "
              + version
              + ", and this Striation reads up to "
              + StudyResource.FORMAT_VERSION
              + ". Open it with a newer release.");
    }
  }

  /** EMF would let a second S-N curve, say, replace the first in silence. */
  private void checkSingle(String name) {
    EObject owner = objects.peekEObject();
    var feature = owner == null ? null : owner.eClass().getEStructuralFeature(name);
    if (owner != null && feature != null && !feature.isMany() && owner.eIsSet(feature)) {
      throw fault(getLineNumber(), "\"" + name + "\" is given twice. Remove one.");
    }
  }

  private String namespaceOf(String qualifiedName) {
    return namespaces.get(qualifiedName.substring(0, Math.max(0, qualifiedName.indexOf(':'))));
  }

  private boolean isForeign(String type) {
    return type != null
        && namespaceOf(type) != null
        && EPackage.Registry.INSTANCE.getEPackage(namespaceOf(type)) == null;
  }

  /** A bare instance of the base class holds the place. */
  private void setAside(String name, Attributes attributes) {
    String type = attributes.getValue(TYPE_ATTRIB);
    EObject owner = objects.peekEObject();
    if (!(owner.eClass().getEStructuralFeature(name) instanceof EReference holder)
        || !holder.isContainment()
        || holder.getEReferenceType().isAbstract()) {
      throw fault(
          getLineNumber(), "\"" + name + "\" cannot have the type " + type + ". Correct it.");
    }
    EObject standIn = EcoreUtil.create(holder.getEReferenceType());
    if (standIn instanceof Part part) {
      part.setName(attributes.getValue("name"));
    }
    standIn
        .eAdapters()
        .add(new MissingPlugIn(namespaceOf(type), type.substring(type.indexOf(':') + 1)));
    Parts.append(owner, holder, standIn);
    note(standIn);
    foreign.push(new ForeignElement(name, attributes));
    target.foreign.put(standIn, foreign.element());
  }

  @Override
  public void endElement(String uri, String localName, String name) {
    depth--;
    if (foreign.isEmpty()) {
      super.endElement(uri, localName, name);
      return;
    }
    ForeignElement ended = foreign.pop();
    if (foreign.isEmpty()) {
      namespaces.forEach(
          (prefix, namespace) -> {
            if (ended.uses(prefix)) {
              ended.put("xmlns:" + prefix, namespace);
            }
          });
    }
  }

  @Override
  public void characters(char[] characters, int start, int length) {
    if (foreign.isEmpty()) {
      super.characters(characters, start, length);
    } else {
      foreign.element().addText(new String(characters, start, length));
    }
  }

  @Override
  public void comment(char[] characters, int start, int length) {
    target.closingComments.add(new String(characters, start, length));
  }

  @Override
  protected void processObject(EObject object) {
    super.processObject(object);
    if (object != null) {
      note(object);
    }
  }

  private void note(EObject object) {
    target.lines.put(object, getLineNumber());
    target.commentsBefore.put(object, List.copyOf(target.closingComments));
    target.closingComments.clear();
    if (object instanceof Part part && part.getName() != null && !names.add(part.getName())) {
      throw fault(
          getLineNumber(), "two parts have the name \"" + part.getName() + "\". Rename one.");
    }
  }

  /** EMF would take the first of several names for a single reference, and drop the others. */
  @Override
  protected void setValueFromId(EObject object, EReference reference, String ids) {
    if (!ids.strip().matches(reference.isMany() ? "[^#:/]*" : "[^#:/\\s]*")) {
      throw fault(
          getLineNumber(),
          reference.getName() + "=\"" + ids + "\" is not the name of a part. Correct it.");
    }
    super.setValueFromId(object, reference, ids);
  }

  /** Only installed models count; EMF would try to load an unknown namespace as an address. */
  @Override
  protected EPackage getPackageForURI(String namespace) {
    EPackage known = namespace == null ? null : EPackage.Registry.INSTANCE.getEPackage(namespace);
    if (known == null && namespace != null) {
      throw fault(
          getLineNumber(),
          "this part needs the plug-in that defines " + namespace + ". Install it.");
    }
    return known;
  }

  @Override
  public void error(XMIException e) {
    // A reference to a later part is set at the end of the file, when EMF has no line left.
    EObject owner = e instanceof IllegalValueException illegal ? illegal.getObject() : null;
    throw fault(target.lines.getOrDefault(owner, e.getLine()), words(e));
  }

  private static String words(XMIException e) {
    if (e instanceof FeatureNotFoundException unknown && unknown.getObject() != null) {
      return "\""
          + unknown.getName()
          + "\" is no setting of "
          + Labels.nameOf(unknown.getObject())
          + ". Use one of: "
          + unknown.getObject().eClass().getEAllStructuralFeatures().stream()
              .map(feature -> feature.getName())
              .collect(Collectors.joining(", "))
          + ".";
    }
    if (e instanceof IllegalValueException illegal) {
      List<String> choices = new Setting(illegal.getFeature()).choices();
      Object value = illegal.getValue();
      return "\""
          + (value instanceof EObject part ? Labels.nameOf(part) : value)
          + "\" cannot be the value of "
          + illegal.getFeature().getName()
          + (choices.isEmpty()
              ? ". Give " + expected(illegal) + "."
              : ". Use one of: " + String.join(", ", choices) + ".");
    }
    if (e instanceof UnresolvedReferenceException unresolved) {
      return "no part has the name \""
          + unresolved.getReference()
          + "\". Correct the name, or add the part.";
    }
    if (e instanceof ClassNotFoundException unknown) {
      return "\""
          + unknown.getName()
          + "\" is no type that a part can have. Correct or add the xsi:type.";
    }
    return "this cannot be read as part of a study (" + e.getMessage() + "). Correct it.";
  }

  private static String expected(IllegalValueException illegal) {
    var type = illegal.getFeature().getEType();
    if (type.getName().startsWith("EDouble")) {
      return "a number such as 0.5 or 1e12";
    }
    return type.getName().matches("EInt.*|ELong.*")
        ? "a whole number"
        : "a part of the kind \"" + Labels.label(type) + "\"";
  }

  private InputException fault(int line, String causeAndCure) {
    return InputException.at(target.path, "line " + line, causeAndCure);
  }
}

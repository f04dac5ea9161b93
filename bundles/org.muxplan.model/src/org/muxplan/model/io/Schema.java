package org.muxplan.model.io;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.util.ExtendedMetaData;
import org.muxplan.model.Element;
import org.muxplan.model.MuxplanPackage;

/** The XML names of the metamodel's features, and the text of their values. */
final class Schema {
  static final String PREFIX = MuxplanPackage.eNS_PREFIX;
  static final String TYPE = "xsi:type";

  private static final Map<EClass, Map<String, EStructuralFeature>> ATTRIBUTES = new HashMap<>();
  private static final Map<EClass, Map<String, EReference>> CHILDREN = new HashMap<>();
  private static final Map<String, EClass> CONCRETE = new LinkedHashMap<>();

  static {
    for (EClassifier classifier : MuxplanPackage.eINSTANCE.getEClassifiers()) {
      if (classifier instanceof EClass type && !type.isAbstract()) {
        register(type);
      }
    }
  }

  private Schema() {}

  private static void register(EClass type) {
    Map<String, EStructuralFeature> attributes = new LinkedHashMap<>();
    Map<String, EReference> children = new LinkedHashMap<>();
    List<EStructuralFeature> features = new ArrayList<>(type.getEAllStructuralFeatures());
    features.sort(Comparator.comparing(f -> f.getEType() == MuxplanPackage.Literals.COORDINATE));
    for (EStructuralFeature feature : features) {
      if (feature instanceof EReference reference && reference.isContainment()) {
        children.put(
            EcoreUtil.getAnnotation(feature, ExtendedMetaData.ANNOTATION_URI, "name"), reference);
      } else if (!feature.isTransient()) {
        attributes.put(feature.getName(), feature);
      }
    }
    ATTRIBUTES.put(type, attributes);
    CHILDREN.put(type, children);
    CONCRETE.put(type.getName(), type);
  }

  /** The features that are XML attributes, in the order that a new element has them. */
  static Map<String, EStructuralFeature> attributes(EClass type) {
    return ATTRIBUTES.get(type);
  }

  /** The features that are child elements. */
  static Map<String, EReference> children(EClass type) {
    return CHILDREN.get(type);
  }

  /** The class of this name if it fits the reference, else null. */
  static EClass kind(EReference reference, String name) {
    EClass type = CONCRETE.get(name);
    return type != null && reference.getEReferenceType().isSuperTypeOf(type) ? type : null;
  }

  /** The names of the classes that fit the reference. */
  static List<String> kinds(EReference reference) {
    return CONCRETE.keySet().stream().filter(name -> kind(reference, name) != null).toList();
  }

  /** The value of an attribute as text, or null if it is not set. */
  static String textOf(EObject part, EStructuralFeature feature) {
    Object value = part.eIsSet(feature) ? part.eGet(feature) : null;
    if (value == null) {
      return null;
    }
    if (feature instanceof EAttribute attribute) {
      return EcoreUtil.convertToString(attribute.getEAttributeType(), value);
    }
    if (value instanceof List<?> targets) {
      return targets.stream()
          .map(target -> References.nameOf((Element) target, true))
          .collect(Collectors.joining(" "));
    }
    return References.nameOf((Element) value, false);
  }
}

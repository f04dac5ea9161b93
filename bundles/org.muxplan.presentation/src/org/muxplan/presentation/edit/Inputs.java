package org.muxplan.presentation.edit;

import static org.muxplan.model.MuxplanPackage.Literals.ELEMENT__ID;
import static org.muxplan.model.MuxplanPackage.Literals.FLOW__ROUTE;
import static org.muxplan.model.MuxplanPackage.Literals.FLOW__SOURCES;
import static org.muxplan.model.MuxplanPackage.Literals.LINK__DELAY;
import static org.muxplan.model.MuxplanPackage.Literals.MOMENTS__SCV;
import static org.muxplan.model.MuxplanPackage.Literals.MOMENTS__SKEWNESS;
import static org.muxplan.model.MuxplanPackage.Literals.MULTIPLEXER__BUFFER;
import static org.muxplan.model.MuxplanPackage.Literals.MULTIPLEXER__MAX_LOSS;
import static org.muxplan.model.MuxplanPackage.Literals.NETWORK__MAX_LOSS;
import static org.muxplan.model.MuxplanPackage.Literals.NODE__X;
import static org.muxplan.model.MuxplanPackage.Literals.NODE__Y;
import static org.muxplan.model.MuxplanPackage.Literals.PERIOD__WEIGHT;
import static org.muxplan.model.MuxplanPackage.Literals.TRAFFIC_CLASS__MAX_LOSS;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.common.util.BasicEList;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.muxplan.analysis.NetworkValidator;
import org.muxplan.analysis.result.Finding;
import org.muxplan.model.Element;
import org.muxplan.model.Flow;
import org.muxplan.model.Link;
import org.muxplan.model.Mixture;
import org.muxplan.model.Multiplexer;
import org.muxplan.model.MuxplanFactory;
import org.muxplan.model.Network;
import org.muxplan.model.Node;
import org.muxplan.model.TrafficClass;
import org.muxplan.model.io.ElementIndex;
import org.muxplan.model.quantity.Quantity;
import org.muxplan.model.quantity.Scalar;
import org.muxplan.model.text.Words;
import org.muxplan.presentation.Labels;

/** Turns what a user types for an attribute or reference into its value, and back. */
public final class Inputs {
  private static final Set<EStructuralFeature> MAY_BE_ZERO =
      Set.of(MULTIPLEXER__BUFFER, LINK__DELAY, FLOW__SOURCES, MOMENTS__SCV);
  private static final Set<EStructuralFeature> SHARES =
      Set.of(NETWORK__MAX_LOSS, MULTIPLEXER__MAX_LOSS, TRAFFIC_CLASS__MAX_LOSS, PERIOD__WEIGHT);
  private static final Set<EStructuralFeature> ANY_SIGN =
      Set.of(NODE__X, NODE__Y, MOMENTS__SKEWNESS);

  private Inputs() {}

  /** The attributes and references of a part that a user can set, the name first. */
  public static List<EStructuralFeature> featuresOf(EObject part) {
    List<EStructuralFeature> last = List.of(ELEMENT__ID, NODE__X, NODE__Y);
    return part.eClass().getEAllStructuralFeatures().stream()
        .filter(feature -> !feature.isTransient())
        .filter(feature -> !(feature instanceof EReference reference && reference.isContainment()))
        .filter(
            feature ->
                feature != PERIOD__WEIGHT
                    || part.eContainer() instanceof Mixture
                    || part.eIsSet(feature))
        .sorted(Comparator.comparingInt(last::indexOf))
        .toList();
  }

  /** The value as it would be typed: a reference by its id. Empty if it is not set. */
  public static String text(EObject part, EStructuralFeature feature) {
    if (!part.eIsSet(feature)) {
      return "";
    }
    Object value = part.eGet(feature);
    if (feature instanceof EAttribute attribute) {
      return Objects.toString(EcoreUtil.convertToString(attribute.getEAttributeType(), value), "");
    }
    List<?> targets = value instanceof List<?> list ? list : List.of(value);
    return targets.stream()
        .map(target -> String.valueOf(((Element) target).getId()))
        .collect(Collectors.joining(" "));
  }

  /** The units or the form of a value, in a word or two. */
  public static String units(EStructuralFeature feature) {
    if (SHARES.contains(feature)) {
      return "0 to 1";
    }
    return switch (feature.getEType().getName()) {
      case "Rate" -> "bit/s, cells/s";
      case "Time" -> "µs, ms, s";
      case "PeriodLength" -> "ms, s, slots";
      case "DataSize" -> "B (bytes)";
      case "BufferSize" -> "cells, B, ms";
      case "Link" -> "link ids";
      default -> "";
    };
  }

  /** What applies while a value is left empty. */
  public static String fallback(EObject part, EStructuralFeature feature) {
    if (isRequired(part, feature)) {
      return "required";
    } else if (feature == MULTIPLEXER__MAX_LOSS && part.eContainer() instanceof Network network) {
      return network.getMaxLoss() + " (the network's)";
    } else if (feature == FLOW__ROUTE) {
      return "fewest hops";
    } else if (feature == NODE__X || feature == NODE__Y) {
      return "automatic";
    }
    return Objects.requireNonNullElse(feature.getDefaultValueLiteral(), "none");
  }

  /**
   * The value that a text stands for; null for an empty text, which unsets the feature.
   *
   * @throws IllegalArgumentException with a sentence for the user, if the value is not possible
   */
  public static Object parse(EObject part, EStructuralFeature feature, String typed) {
    String text = typed.strip();
    if (text.isEmpty()) {
      require(!isRequired(part, feature), "A value is needed.");
      return null;
    }
    require(text.chars().noneMatch(Character::isISOControl), "Remove the control character.");
    if (feature == FLOW__ROUTE) {
      return route((Flow) part, text);
    } else if (feature instanceof EReference reference) {
      Element target = find(part, reference, text);
      checkEnd(part, reference, target);
      return target;
    } else if (feature == ELEMENT__ID) {
      require(text.chars().noneMatch(Character::isSpaceChar), "An id has no spaces.");
      require(
          index(part).find(text).orElse((Element) part) == part, "Another element has this id.");
    }
    Object value = EcoreUtil.createFromString(((EAttribute) feature).getEAttributeType(), text);
    checkRange(feature, value);
    return value;
  }

  /** What is wrong with a class as a whole, such as weights or moments that do not fit together. */
  public static List<String> problemsOf(TrafficClass trafficClass) {
    Network alone = MuxplanFactory.eINSTANCE.createNetwork();
    if (trafficClass.eContainer() instanceof Network network) {
      alone.setCellSize(network.getCellSize());
    }
    alone.getTrafficClasses().add(EcoreUtil.copy(trafficClass));
    return NetworkValidator.check(alone).stream().map(Finding::message).toList();
  }

  private static boolean isRequired(EObject part, EStructuralFeature feature) {
    return feature.isRequired()
        || (feature == PERIOD__WEIGHT && part.eContainer() instanceof Mixture);
  }

  private static void checkRange(EStructuralFeature feature, Object value) {
    if (SHARES.contains(feature)) {
      double share = ((Scalar) value).value();
      require(share >= 0 && share <= 1, "It must be from 0 to 1.");
    } else if (MAY_BE_ZERO.contains(feature)) {
      require(sign(value) >= 0, "It must be zero or more.");
    } else if (!ANY_SIGN.contains(feature)) {
      require(sign(value) > 0, "It must be above zero.");
    }
  }

  private static int sign(Object value) {
    if (value instanceof Quantity quantity) {
      return quantity.signum();
    }
    return value instanceof Integer count ? Integer.signum(count) : 1;
  }

  private static void checkEnd(EObject part, EReference reference, Element target) {
    for (EReference other : part.eClass().getEAllReferences()) {
      require(other == reference || part.eGet(other) != target, "The two ends must differ.");
    }
  }

  private static EList<Link> route(Flow flow, String text) {
    EList<Link> route = new BasicEList<>();
    Node at = flow.getFrom();
    for (String id : text.split("[\\s,;]+")) {
      Link link = (Link) find(flow, FLOW__ROUTE, id);
      require(!route.contains(link), "The link " + Words.quote(id) + " is taken twice.");
      require(route.isEmpty() || at instanceof Multiplexer, Labels.name(at) + " does not forward.");
      boolean forwards = link.getFrom() == at;
      require(
          forwards || (link.isDuplex() && link.getTo() == at),
          "The link " + Words.quote(id) + " does not leave " + Labels.name(at) + ".");
      at = forwards ? link.getTo() : link.getFrom();
      route.add(link);
    }
    require(
        at == flow.getTo(),
        "The route ends at " + Labels.name(at) + ", not at " + Labels.name(flow.getTo()) + ".");
    return route;
  }

  private static Element find(EObject part, EReference reference, String id) {
    String kind = Labels.kind(reference.getEReferenceType()).toLowerCase(Locale.ROOT);
    return index(part)
        .find(id)
        .filter(reference.getEReferenceType()::isInstance)
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "There is no " + kind + " with the id " + Words.quote(id) + "."));
  }

  private static ElementIndex index(EObject part) {
    return ElementIndex.of((Network) EcoreUtil.getRootContainer(part));
  }

  private static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new IllegalArgumentException(otherwise);
    }
  }
}

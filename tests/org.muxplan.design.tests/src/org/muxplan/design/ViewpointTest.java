package org.muxplan.design;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.muxplan.presentation.edit.PeriodEdits;
import org.muxplan.presentation.edit.Preset;
import org.muxplan.presentation.scene.Point;
import org.osgi.framework.Version;
import org.w3c.dom.Element;

/** Checks the viewpoint against the metamodel, the services and the icons. */
class ViewpointTest {
  private static String text;
  private static ViewpointFile viewpoint;

  @BeforeAll
  static void read() throws Exception {
    text = Files.readString(ViewpointFile.BUNDLES.resolve(ViewpointComponent.FILE));
    viewpoint = new ViewpointFile(text);
  }

  @Test
  void namesOnlyWhatExists() {
    assertEquals(List.of(), viewpoint.faults());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "muxplan::Endpoint | muxplan::Terminal",
        "feature:duplex | feature:buffer",
        "feature:links | feature:wires",
        "self.linkLabel() | self.flowLabel()",
        "self.rename(arg0) | self.rename()",
        "source.addLink(target) | source.addLink(goal)",
        "Flow.png | Stream.png",
        "services.EditServices | services.Edits",
        "[name='delete'] | [name='remove']"
      })
  void theWalkNoticesAMistake(String right, String wrong) throws Exception {
    assertNotEquals(List.of(), new ViewpointFile(text.replace(right, wrong)).faults());
  }

  @Test
  void usesEveryServiceAndCanCreateItsClass() throws Exception {
    for (Class<?> type : viewpoint.services()) {
      type.getConstructor().newInstance();
      for (Method method : type.getDeclaredMethods()) {
        boolean isService = Modifier.isPublic(method.getModifiers());
        assertEquals(isService, viewpoint.called().contains(method), method.toString());
      }
    }
  }

  @Test
  void offersEachPresetAndDistribution() {
    assertEquals(
        Stream.of(Preset.values()).map(Preset::name).collect(Collectors.toSet()),
        literals("addClass\\('(\\w+)'"));
    for (String side : List.of("on", "off")) {
      assertEquals(
          PeriodEdits.KINDS.stream().map(EClass::getName).collect(Collectors.toSet()),
          literals("setDistribution\\('" + side + "', '(\\w+)'"));
    }
  }

  /** Anything more in that layer, or a result anywhere else, would be stored in the diagram. */
  @Test
  void keepsResultsInATransientLayer() {
    Element decorations = viewpoint.all("decorationDescriptionsSet").get(0);
    Element layer = (Element) decorations.getParentNode();
    assertEquals(
        viewpoint.all("decorationDescriptions").size() + 1,
        layer.getElementsByTagName("*").getLength());
    assertFalse(text.replaceAll("<decorationDescriptions .*", "").contains(".result"));
  }

  @Test
  void hasTheNamesAndSizesThatTheCodeExpects() {
    String name = viewpoint.all("ownedViewpoints").get(0).getAttribute("name");
    assertEquals(ViewpointComponent.VIEWPOINT.lastSegment(), name);
    assertEquals(
        Sirius.TOPOLOGY, viewpoint.all("ownedRepresentations").get(0).getAttribute("name"));
    assertEquals(Placement.HALF_ENDPOINT, halfSize("nodeMappings", ""));
    assertEquals(
        Placement.HALF_MULTIPLEXER, halfSize("containerMappings", "ComputationExpression"));
  }

  @ParameterizedTest
  @CsvSource({"6.6.0", "7.3.0", "8.0.0"})
  void refusesAnUnknownSiriusByName(String version) {
    Sirius.requireKnown(new Version("7.4.15.202606191310"));
    String message =
        assertThrows(
                UnsupportedOperationException.class,
                () -> Sirius.requireKnown(new Version(version + ".2026")))
            .getMessage();
    assertTrue(message.contains("needs Sirius 7.4") && message.endsWith(version + "."), message);
  }

  private static Set<String> literals(String pattern) {
    return Pattern.compile(pattern)
        .matcher(text)
        .results()
        .map(m -> m.group(1))
        .collect(Collectors.toSet());
  }

  /** Sirius counts sizes in tens of pixels. */
  private static Point halfSize(String mapping, String suffix) {
    Element style = (Element) viewpoint.all(mapping).get(0).getElementsByTagName("style").item(0);
    return new Point(
        5 * Integer.parseInt(style.getAttribute("width" + suffix)),
        5 * Integer.parseInt(style.getAttribute("height" + suffix)));
  }
}

package org.muxplan.presentation.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.muxplan.model.Element;
import org.muxplan.model.Network;
import org.muxplan.presentation.Sample;

class InputsTest {
  private final Network network = Sample.with();

  private Object parse(String id, String feature, String text) {
    Element element = Sample.find(network, Element.class, id);
    return Inputs.parse(element, element.eClass().getEStructuralFeature(feature), text);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ab    | capacity     | 2           | unit
          ab    | capacity     | 0 bit/s     | above zero
          ab    | capacity     | ''          | needed
          ab    | channels     | 0           | above zero
          ab    | delay        | -1 ms       | zero or more
          ab    | to           | a           | must differ
          ab    | to           | voice       | no node
          a     | maxLoss      | 2           | 0 to 1
          a     | id           | b           | Another element
          a     | id           | new id      | no spaces
          calls | trafficClass | video       | no traffic class
          calls | route        | in out      | does not leave a
          calls | route        | in ab       | ends at Hub
          calls | route        | in ab ab    | twice
          calls | route        | in nowhere  | no link
          """)
  void badInputIsRefusedWithItsCause(String id, String feature, String text, String cause) {
    String message =
        assertThrows(IllegalArgumentException.class, () -> parse(id, feature, text)).getMessage();
    assertTrue(message.contains(cause), message);
  }

  @Test
  void goodInputIsKeptAsTyped() {
    assertEquals("2.5Mbps", parse("ab", "capacity", " 2.5Mbps ").toString());
    assertEquals(-20.0, parse("a", "x", "-20"));
    assertEquals(List.of(network.getLinks().get(1)), parse("back", "route", "ab"));
    assertNull(parse("a", "maxLoss", ""));
  }

  @Test
  void everyValueOfAModelReadsBackFromItsText() {
    network
        .eAllContents()
        .forEachRemaining(
            part -> {
              for (EStructuralFeature feature : Inputs.featuresOf(part)) {
                assertEquals(
                    part.eIsSet(feature) ? part.eGet(feature) : null,
                    Inputs.parse(part, feature, Inputs.text(part, feature)));
              }
            });
  }

  @Test
  void momentsThatNoPeriodHasAreAProblemOfTheClass() {
    Network odd =
        Sample.with(
            "Exponential\" mean=\"350 ms\"",
            "Moments\" mean=\"350 ms\" scv=\"4\" skewness=\"0.1\"");
    assertEquals(1, Inputs.problemsOf(odd.getTrafficClasses().get(0)).size());
  }
}

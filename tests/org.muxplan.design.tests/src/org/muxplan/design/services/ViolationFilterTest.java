package org.muxplan.design.services;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.muxplan.analysis.result.Code;
import org.muxplan.analysis.result.Finding;
import org.muxplan.analysis.result.NetworkAnalysis;
import org.muxplan.design.Networks;
import org.muxplan.model.Element;
import org.muxplan.presentation.Readings;

/** Checks what the filter for violations leaves on the diagram. */
class ViolationFilterTest {
  @ParameterizedTest
  @CsvSource({
    "PORT_LOSS, south, south",
    "ACCESS_OVERLOAD, reserve, hub reserve spare",
    "FLOW_DELAY, calls, calls core south",
    "IMPOSSIBLE_VALUE, voice, voice",
    "DOUBTFUL, south, ''"
  })
  void keepsAnElementAtFaultAndItsEnds(Code code, String element, String shown) {
    List<Finding> findings = List.of(new Finding(code, element, 1, "A finding."));
    Readings readings =
        Readings.of(
            new NetworkAnalysis("", Map.of(), List.of(), List.of(), List.of(), findings, 0));
    ResultServices services = new ResultServices(any -> readings);
    assertEquals(
        shown,
        Networks.of(Networks.CHAIN).eContents().stream()
            .map(Element.class::cast)
            .filter(services::isInViolation)
            .map(Element::getId)
            .sorted()
            .collect(Collectors.joining(" ")));
  }
}

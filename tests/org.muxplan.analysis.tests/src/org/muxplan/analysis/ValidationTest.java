package org.muxplan.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.muxplan.analysis.Fixtures.analyze;
import static org.muxplan.analysis.Fixtures.network;
import static org.muxplan.analysis.Fixtures.port;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.regex.Pattern;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.muxplan.analysis.result.Code;
import org.muxplan.analysis.result.Finding;
import org.muxplan.analysis.result.FlowResult;
import org.muxplan.analysis.result.NetworkAnalysis;
import org.muxplan.analysis.result.PortResult;
import org.muxplan.analysis.result.Verdict;
import org.muxplan.model.Network;
import org.muxplan.model.quantity.DataSize;
import org.muxplan.model.quantity.Scalar;
import org.muxplan.queueing.Progress;

class ValidationTest {

  /** Two queues that share nothing; each case below puts one fault into the first. */
  private static final String SOUND =
      """
      <trafficClass id='c' peakRate='10 cells/s'>
        <on xsi:type='muxplan:Moments' mean='2 s' scv='4' skewness='5'/>
        <off xsi:type='muxplan:Mixture'>
          <branch xsi:type='muxplan:Erlang' weight='0.25' mean='3 s' stages='2'/>
          <branch xsi:type='muxplan:Geometric' weight='0.75' mean='90 slots'/>
        </off>
      </trafficClass>
      <multiplexer id='a' buffer='30 cells' x='1'/>
      <endpoint id='e'/>
      <link id='l' from='a' to='e' capacity='100 cells/s'/>
      <flow id='f' trafficClass='c' sources='3' from='a' to='e'/>
      <trafficClass id='unit' peakRate='1 cells/s'/>
      <multiplexer id='b' buffer='20 cells'/>
      <endpoint id='z'/>
      <link id='m' from='b' to='z' capacity='50 cells/s'/>
      <flow id='g' trafficClass='unit' sources='5' from='b' to='z'/>
      """;

  @Test
  void soundNetworkHasNoFindings() {
    assertEquals(List.of(), analyze(SOUND).findings());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          peakRate='10 cells/s' | peakRate='0 bit/s'    | IMPOSSIBLE_VALUE | c | 2 | above zero
          peakRate='10 cells/s' | peakRate='1e99 bit/s' | IMPOSSIBLE_VALUE | c | 2 | 1e18
          peakRate='10 cells/s' | ``                    | MISSING_VALUE    | c | 2 | peakRate
          id='c'          | id='c' maxLoss='2'          | IMPOSSIBLE_VALUE | c | 2 | from 0 to 1
          id='c'          | id='c' maxDelay='0 s'       | IMPOSSIBLE_VALUE | c | 2 | maxDelay
          mean='2 s'      | mean='-2 s'                 | IMPOSSIBLE_VALUE | c | 3 | on-period
          mean='2 s'      | mean='2 s' weight='1'       | IMPOSSIBLE_VALUE | c | 3 | branch
          scv='4'         | scv='-1'                    | IMPOSSIBLE_VALUE | c | 3 | scv
          skewness='5'    | skewness='1'                | IMPOSSIBLE_VALUE | c | 3 | above 1.5
          weight='0.25'   | weight='0.2'                | IMPOSSIBLE_VALUE | c | 4 | 0.95, not 1
          weight='0.25'   | ``                          | MISSING_VALUE    | c | 5 | branch 1
          stages='2'      | stages='0'                  | IMPOSSIBLE_VALUE | c | 5 | stages
          90 slots        | 0.5 slots                   | IMPOSSIBLE_VALUE | c | 6 | 1 slot
          30 cells        | -1 cells                    | IMPOSSIBLE_VALUE | a | 9 | buffer
          30 cells        | 9 TB                        | IMPOSSIBLE_VALUE | a | 9 | at most 2e9
          x='1'           | bufer='1 cells'             | UNREADABLE       | a | 9 | bufer
          100 cells/s     | 100                         | UNREADABLE       | l | 11 | no unit
          id='l'          | id='l' channels='0'         | IMPOSSIBLE_VALUE | l | 11 | channels
          id='l'          | id='l' delay='-1 ms'        | IMPOSSIBLE_VALUE | l | 11 | delay
          id='f'          | ``                          | MISSING_ID       | `` | 12 | id
          id='f'          | id='e'                      | REPEATED_ID      | e | 12 | line 10
          trafficClass='c' | trafficClass='d'           | UNREADABLE       | f | 12 | no Traffic class
          sources='3'     | sources='-3'                | IMPOSSIBLE_VALUE | f | 12 | sources
          sources='3'     | ``                          | MISSING_VALUE    | f | 12 | sources
          id='f'          | id='f' offeredErlangs='0'   | IMPOSSIBLE_VALUE | f | 12 | Erlangs
          to='e'/>        | to='nowhere'/>              | UNREADABLE       | f | 12 | nowhere
          id='f'          | id='f' route='nothing'      | UNREADABLE       | f | 12 | nothing
          """)
  void faultIsReportedOnceAndStopsOnlyTheQueueThatItTouches(
      String sound, String faulty, Code code, String element, int line, String words) {
    NetworkAnalysis analysis = analyze(SOUND.replace(sound, faulty));
    assertEquals(1, analysis.faults().size(), analysis.faults().toString());
    Finding fault = analysis.faults().get(0);
    assertEquals(
        List.of(code, element, line), List.of(fault.code(), fault.element(), fault.line()));
    String message = fault.message().toLowerCase(Locale.ROOT);
    assertTrue(message.contains(words.toLowerCase(Locale.ROOT)), message);
    assertEquals(Verdict.INCOMPLETE, analysis.verdict());
    PortResult touched = port(analysis, "a", "l");
    assertTrue(touched.clr().isEmpty() && touched.load().isEmpty());
    assertEquals(
        Optional.of(touched.id()), Fixtures.findings(analysis, Code.BLOCKED).get(0).port());
    assertTrue(analysis.flows().get(0).clr().isEmpty());
    assertEquals(port(analyze(SOUND), "b", "m").clr(), port(analysis, "b", "m").clr());
  }

  @Test
  void onePeriodAloneIsNotTakenForConstantBitRate() {
    NetworkAnalysis analysis = analyze(SOUND.replaceAll("<on .*/>", ""));
    assertEquals(Code.MISSING_VALUE, analysis.faults().get(0).code());
    assertTrue(port(analysis, "a", "l").clr().isEmpty());
  }

  @Test
  void classThatSharesItsIdIsNotGuessed() {
    NetworkAnalysis analysis = analyze(SOUND + "<trafficClass id='c' peakRate='1 Gbit/s'/>");
    assertEquals(Code.REPEATED_ID, analysis.faults().get(0).code());
    assertTrue(port(analysis, "a", "l").clr().isEmpty());
  }

  @Test
  void badPositionStopsNoQueue() {
    NetworkAnalysis analysis = analyze(SOUND.replace("x='1'", "x='left'"));
    assertEquals(1, analysis.faults().size());
    assertTrue(port(analysis, "a", "l").clr().isPresent());
  }

  @Test
  void impossibleCellSizeStopsEveryQueue() {
    Network network = network(SOUND);
    network.setCellSize(DataSize.parse("0 B"));
    NetworkAnalysis analysis = Fixtures.analyzer().analyze(network, Progress.NONE);
    assertEquals(1, analysis.faults().size());
    assertTrue(analysis.ports().stream().allMatch(port -> port.clr().isEmpty()));
  }

  @Test
  void impossibleDefaultTargetSparesMultiplexersWithTheirOwn() {
    Network network = network(SOUND.replace("x='1'", "maxLoss='1e-3'"));
    network.setMaxLoss(Scalar.of(7));
    NetworkAnalysis analysis = Fixtures.analyzer().analyze(network, Progress.NONE);
    assertTrue(port(analysis, "a", "l").clr().isPresent());
    assertTrue(port(analysis, "b", "m").clr().isEmpty());
  }

  @Test
  void emfValidationGivesTheSameFindingsWithTheirElements() {
    Network network = network(SOUND.replace("sources='5'", "sources='50'").replace("'3'", "'-3'"));
    NetworkValidator.register();
    List<Diagnostic> diagnostics = Diagnostician.INSTANCE.validate(network).getChildren();
    assertEquals(
        List.of(Diagnostic.ERROR, Diagnostic.WARNING),
        diagnostics.stream().map(Diagnostic::getSeverity).toList());
    assertSame(network.getFlows().get(0), diagnostics.get(0).getData().get(0));
    assertTrue(diagnostics.get(1).getMessage().startsWith("b → z: load 100%."));
    assertTrue(
        Fixtures.analyzer()
            .analyze(network, Progress.NONE)
            .findings()
            .containsAll(NetworkValidator.check(network)));
  }

  /** Whatever is left out of a model, every absent figure comes with a finding. */
  @Test
  void survivesAnyAttributesGoingMissing() {
    Random random = new Random(1);
    for (int trial = 0; trial < 400; trial++) {
      String damaged =
          Pattern.compile(" [\\w:]+='[^']*'")
              .matcher(SOUND)
              .replaceAll(attribute -> random.nextInt(12) == 0 ? "" : attribute.group());
      NetworkAnalysis analysis = analyze(damaged);
      for (PortResult port : analysis.ports()) {
        boolean explained =
            analysis.findings().stream().anyMatch(f -> f.port().equals(Optional.of(port.id())));
        assertTrue(port.clr().isPresent() || explained, damaged);
      }
      for (FlowResult flow : analysis.flows()) {
        assertTrue(flow.clr().isPresent() || !analysis.findingsOf(flow.id()).isEmpty(), damaged);
      }
    }
  }
}

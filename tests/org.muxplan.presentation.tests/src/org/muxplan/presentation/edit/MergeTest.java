package org.muxplan.presentation.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.muxplan.analysis.NetworkValidator;
import org.muxplan.model.Link;
import org.muxplan.model.Network;
import org.muxplan.model.Node;
import org.muxplan.model.io.ModelFiles;
import org.muxplan.presentation.Labels;
import org.muxplan.presentation.Sample;

class MergeTest {
  private static final String SPARE =
      "<multiplexer id=\"spare\" buffer=\"50 cells\" x=\"400\" y=\"300\"/>";
  private static final String TO_SPARE =
      "<link id=\"new\" from=\"b\" to=\"spare\" capacity=\"1 Mbit/s\"/>";
  private static final String END = "</muxplan:Network>";

  @Test
  void changesToDifferentValuesAreAllKept() {
    Network theirs = Sample.with("300 kbit/s", "1 Mbit/s", "650 ms", "1 s");
    Network mine =
        Sample.with(
            " duplex=\"true\"", "", "sources=\"10\"", "sources=\"11\"", "\"Sample\"", "\"Mine\"");
    assertEquals(List.of(), Merge.apply(Sample.with(), mine, theirs));
    Network both =
        Sample.with(
            "300 kbit/s",
            "1 Mbit/s",
            "650 ms",
            "1 s",
            " duplex=\"true\"",
            "",
            "sources=\"10\"",
            "sources=\"11\"",
            "\"Sample\"",
            "\"Mine\"");
    assertEquals(ModelFiles.toText(both), ModelFiles.toText(theirs));
  }

  @Test
  void aClashKeepsMyValueAndIsReported() {
    Network theirs = Sample.with("350 ms", "1 s");
    assertEquals(
        List.of("Voice (on)"), Merge.apply(Sample.with(), Sample.with("350 ms", "2 s"), theirs));
    assertEquals("Exponential, 2 s", Labels.period(theirs.getTrafficClasses().get(0).getOn()));
  }

  @Test
  void elementsAddedOnBothSidesUnderOneIdAreBothKept() {
    Network theirs = Sample.with(END, TO_SPARE + END);
    Merge.apply(Sample.with(), Sample.with(END, TO_SPARE.replace("\"b\"", "\"a\"") + END), theirs);
    assertEquals("Hub → spare", Labels.ends(Sample.find(theirs, Link.class, "new")));
    assertSame(
        Sample.find(theirs, Node.class, "a"), Sample.find(theirs, Link.class, "new-2").getFrom());
  }

  @Test
  void whatMyEditsNeedComesBackAfterTheFileDeletedIt() {
    Network theirs = Sample.with(SPARE, "");
    assertEquals(
        List.of("spare (deleted in the file)"),
        Merge.apply(Sample.with(), Sample.with(END, TO_SPARE + END), theirs));
    assertEquals(List.of(), NetworkValidator.check(theirs));
  }

  @Test
  void myDeletionReportsWhatItTakesFromTheFile() {
    Network theirs = Sample.with(END, TO_SPARE + END);
    assertEquals(
        List.of("Hub → spare (deleted here)"),
        Merge.apply(Sample.with(), Sample.with(SPARE, ""), theirs));
    assertEquals(3, theirs.getLinks().size());
  }

  @Test
  void repeatedOrMissingIdsRuleAMergeOut() {
    assertTrue(Merge.isPossible(Sample.with()));
    assertFalse(Merge.isPossible(Sample.with("id=\"spare\"", "id=\"a\"")));
    assertFalse(Merge.isPossible(Sample.with("id=\"spare\"", "")));
  }
}

package org.muxplan.model.quantity;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class QuantitiesTest {
  private static final DataSize CELL = DataSize.parse("53 B");

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2 Mbit/s",
        "2Mbps",
        "2 Mb/s",
        "2M",
        "2 mbit/s",
        "2 MBIT/S",
        "2000 kbps",
        "2000 Kb/s",
        "2e6 bit/s",
        "0,002 Gbit/s",
        "2,000,000 bps",
        "2 000 000 bit/s",
        "2'000 kbit/s",
        "2\u00a0Mbit/s",
        " 2.0 Mbit / s ",
        "0.25 MB/s",
        "250 kByte/s",
        "2 Mbits/sec",
        "2 megabit/s",
        "2.000,0 kbit/s"
      })
  void spellingsOfOneRate(String text) {
    assertEquals(2e6, Rate.parse(text).bitsPerSecond(CELL));
    assertEquals(text.strip(), Rate.parse(text).text());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"125 µs", "125μs", "125us", "0.125 ms", "0,125 MS", "125000 ns", "1.25e-4 sec"})
  void spellingsOfOneTime(String text) {
    assertEquals(125e-6, Time.parse(text).seconds());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2 mb/s|bits from bytes",
        "2 MB/S|bits from bytes",
        "2 MBPS|bits from bytes",
        "2 MB|bits from bytes",
        "1,500 kbit/s|thousands (1500) or decimals (1.5)",
        "2048|has no unit",
        "2 ms|not known here",
        "NaN bit/s|does not start with a number",
        "1e999 bit/s|out of range",
        "1e305 Tbit/s|out of range",
        "1.2.3 Mbit/s|not a number",
        "1 5 Mbit/s|not a number"
      })
  void refusalsNameTheCause(String text, String cause) {
    String message =
        assertThrows(IllegalArgumentException.class, () -> Rate.parse(text)).getMessage();
    assertTrue(message.contains(cause), message);
  }

  @ParameterizedTest
  @CsvSource({
    "20 cells,20",
    "20 packets,20",
    "1060 B,20",
    "1059 bytes,19",
    "1 KiB,19",
    "1 kB,18",
    "8480 bit,20",
    "20 ms,283",
    "0,0"
  })
  void buffersHoldWholeCells(String text, long places) {
    assertEquals(places, BufferSize.parse(text).places(CELL, 6e6));
  }

  @Test
  void aTimeOfWholeCellsLosesNoneToRounding() {
    for (int cells = 1; cells < 2000; cells++) {
      assertEquals(cells, BufferSize.parse(cells + " ms").places(CELL, 424_000));
    }
  }

  @Test
  void cellsAndSlotsDependOnTheirContext() {
    assertEquals(424_000, Rate.parse("1000 cells/s").bitsPerSecond(CELL));
    assertEquals(1000, Rate.parse("424 kbit/s").cellsPerSecond(CELL));
    assertEquals(10, PeriodLength.parse("20 slots").seconds(0.5));
    assertEquals(4, PeriodLength.parse("2 s").slots(0.5));
  }

  @Test
  void figuresForPeople() {
    assertEquals(
        List.of("2.6 Mbit/s", "155.52 Mbit/s", "1 Gbit/s", "0 bit/s", "2.601 Mbit/s", "∞"),
        List.of(
            Figures.rate(2.6e6),
            Figures.rate(155.52e6),
            Figures.rate(999_999_999),
            Figures.rate(0),
            Figures.rateAtLeast(2_600_001),
            Figures.rate(1 / 0.0)));
    assertEquals(
        List.of("6.2e-4", "1e-6", "1e-3", "0.13", "0"),
        Stream.of(6.24e-4, 1e-6, 9.99e-4, 0.126, 0.0).map(Figures::loss).toList());
    assertEquals("< 1e-15", Figures.loss(2.1e-145));
    assertEquals(
        List.of("1.25 ms", "2.83 µs", "90 s"),
        Stream.of(1.25e-3, 2.8312e-6, 90.0).map(Figures::time).toList());
    assertEquals(
        List.of("3.14", "12346", "73.4%"),
        List.of(Figures.number(Math.PI), Figures.number(12345.6), Figures.percent(0.7341)));
  }

  @Test
  void madeQuantitiesKeepTheirValue() {
    Random random = new Random(2);
    for (int run = 0; run < 2000; run++) {
      double value = Math.pow(10, 30 * random.nextDouble() - 15);
      assertEquals(value, Scalar.of(value).value());
      assertEquals(value, Rate.of(value).bitsPerSecond(CELL), value * 1e-11);
      assertEquals(value, Time.of(value).seconds(), value * 1e-11);
      double enough = Rate.atLeast(value).bitsPerSecond(CELL);
      assertTrue(enough >= value && enough <= value * 1.001, enough + " for " + value);
    }
  }

  @Test
  void anyTextIsReadOrRefusedInWords() {
    Random random = new Random(3);
    List<String> pieces =
        List.of(
            "1", "0", "500", ",", ".", " ", "-", "e", "9999", "M", "k", "i", "b", "B", "bit", "/s",
            "'", "²");
    for (int run = 0; run < 10_000; run++) {
      String text =
          random
              .ints(1 + run % 6, 0, pieces.size())
              .mapToObj(pieces::get)
              .collect(Collectors.joining());
      try {
        assertTrue(Double.isFinite(Rate.parse(text).bitsPerSecond(CELL)), text);
      } catch (IllegalArgumentException refusal) {
        assertEquals(IllegalArgumentException.class, refusal.getClass(), text);
      }
    }
  }
}

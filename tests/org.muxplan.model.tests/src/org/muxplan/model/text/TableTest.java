package org.muxplan.model.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableTest {
  private static Table open(String text) throws InputException {
    return Table.open(
        new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), "t.csv", null);
  }

  private static List<Double> numbers(Table table) throws InputException {
    List<Double> numbers = new ArrayList<>();
    for (Row row = table.next(); row != null; row = table.next()) {
      numbers.addAll(List.of(table.number(row, 0), table.number(row, 1)));
    }
    return numbers;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "time,size\n0.5,64\n1.125,1500\n",
        "\ufefftime;size\r\n0,5;64\r\n1,125;1.500\r\n",
        "sep=;\ntime;size\n0,5;64\n1,125;1500",
        "Probe 7, eastbound\n\ntime\tsize\n0.5\t64\n\t\n1.125\t1500\n\n",
        "Probe;;\n;;\ntime;size;\n0.5;64;\n;;\n1.125;1500;\n",
        "\"time\",\"size\"\n\"0,5\",\"64\"\n\"1,125\",\"1500\"\n",
        "time, size\r0.5, 64\r1.125, 1500\r",
        "# time size\n  0.5    64\n# pause\n  1.125  1500\n",
        "time size\n0,5 64\n1,125 1500\n"
      })
  void everyFormGivesTheCleanResult(String text) throws IOException {
    try (Table table = open(text)) {
      assertEquals(List.of("time", "size"), table.header().cells());
      assertEquals(List.of(0.5, 64.0, 1.125, 1500.0), numbers(table));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a;b~1;2~3;1,500|3|ambiguous", "a;b~1;2~3;1.500|3|ambiguous",
            "a,b~1,2~3,4~~5,6,7|5|3 cells",
        "a,b~1,2~3,\"4~5,6|3|never closed", "a,b~1,2~3,4~5,x|4|Column \"b\"",
            "a,b~1,x~3,4~5,6|2|not a number"
      })
  void faultsNameTheLineAndCause(String text, int line, String cause) {
    InputException fault =
        assertThrows(InputException.class, () -> numbers(open(text.replace('~', '\n'))));
    assertEquals(line, fault.line());
    assertTrue(fault.reason().contains(cause), fault.reason());
  }

  @Test
  void readsPastTheRowsThatItLooksAheadAt() throws IOException {
    try (Table table = open("0.25 7\n".repeat(20_000))) {
      assertEquals(List.of(), table.header().cells());
      assertEquals(40_000, numbers(table).size());
    }
  }

  @Test
  void decodesCharactersThatStraddleBlocks() throws IOException {
    String text = "aé€😀".repeat(10_000);
    assertEquals(
        text,
        TextDecoder.read(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), "t"));
  }
}

package org.muxplan.model.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumbersTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2.048|UNKNOWN|2.048",
        "0,500|UNKNOWN|0.5",
        "1,5e-3|UNKNOWN|0.0015",
        "1234,567|UNKNOWN|1234.567",
        "1,500|POINT|1500",
        "1,500|COMMA|1.5",
        "1.500|COMMA|1500",
        "1.500.000|UNKNOWN|1500000",
        "−3|UNKNOWN|-3"
      })
  void readsWhatHasOneMeaning(String text, DecimalMark mark, double value) {
    assertEquals(value, Numbers.parse(text, mark));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"1,500", "1.500", "", "0x10", "1d", "Infinity", "1e-999", "1,50,0", "3000000000"})
  void refusesWhatIsNoClearCount(String text) {
    assertThrows(IllegalArgumentException.class, () -> Numbers.parseCount(text));
  }

  @Test
  void readsWhatOtherLocalesPrint() {
    Random random = new Random(4);
    for (int run = 0; run < 500; run++) {
      double value = (random.nextLong() % (long) Math.pow(10, 1 + run % 12)) / 100.0;
      for (String locale : List.of("en", "de", "fr", "de-CH", "sv")) {
        assertEquals(
            value, Numbers.parse(String.format(Locale.forLanguageTag(locale), "%,.2f", value)));
      }
    }
  }
}

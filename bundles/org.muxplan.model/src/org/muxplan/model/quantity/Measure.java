package org.muxplan.model.quantity;

import java.math.BigDecimal;
import java.util.Optional;
import org.muxplan.model.text.DecimalMark;
import org.muxplan.model.text.Numbers;
import org.muxplan.model.text.Words;

/** An amount in the base unit of its dimension. */
record Measure(double amount, Dimension dimension) {

  /** Reads a number and a unit of the first dimension that knows it. Zero needs no unit. */
  static Measure parse(String text, String example, Dimension... allowed) {
    String typed = Words.strip(text);
    int end = Numbers.leadingLength(typed);
    if (end == 0) {
      throw refusal(typed, "does not start with a number", example);
    }
    BigDecimal number =
        new BigDecimal(Numbers.normalize(typed.substring(0, end), DecimalMark.UNKNOWN));
    String unit = typed.substring(end).replace(" ", "");
    for (Dimension dimension : allowed) {
      Optional<BigDecimal> factor = dimension.factor(unit);
      if (factor.isPresent()) {
        if (factor.get().compareTo(BigDecimal.ONE) == 0 && mayBeGrouped(number, dimension)) {
          Numbers.refuseTwoReadings(typed.substring(0, end));
        }
        double amount = number.multiply(factor.get()).doubleValue();
        if (Double.isInfinite(amount)) {
          throw refusal(typed, "is out of range", example);
        }
        return new Measure(amount, dimension);
      }
    }
    if (!unit.isEmpty()) {
      throw refusal(typed, "has a unit that is not known here, " + Words.quote(unit), example);
    }
    if (number.signum() != 0) {
      throw refusal(typed, "has no unit", example);
    }
    return new Measure(0, allowed[0]);
  }

  /** Cells and bytes are whole, and nobody writes 64 bit/s as {@code 64.000 bit/s}. */
  private static boolean mayBeGrouped(BigDecimal number, Dimension dimension) {
    return switch (dimension) {
      case CELLS, SIZE -> true;
      case BIT_RATE -> number.stripTrailingZeros().scale() < number.scale();
      default -> false;
    };
  }

  private static IllegalArgumentException refusal(String typed, String cause, String example) {
    return new IllegalArgumentException(
        Words.quote(typed) + " " + cause + ". Write it like " + example + ".");
  }
}

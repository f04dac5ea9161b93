package org.muxplan.queueing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** What a solver found. Immutable; made with {@link #of}. */
public final class Solution {
  /** One of a method's own figures, in cells and slots. */
  public record Detail(String name, double value) {}

  /** The probability that more than {@code cells} are present. */
  public record TailPoint(double cells, double probability) {}

  /** A 95% confidence interval. */
  public record Interval(double low, double high) {}

  private record ClassLoss(Source source, double clr) {}

  private final Kind kind;
  private final double clr;
  private final List<ClassLoss> classLosses;
  private final OptionalDouble meanContent;
  private final Optional<Interval> clrInterval;
  private final Optional<Congestion> congestion;
  private final List<Detail> details;
  private final List<TailPoint> tail;
  private final List<String> warnings;

  private Solution(Builder builder) {
    kind = builder.kind;
    clr = builder.clr;
    classLosses = List.copyOf(builder.classLosses);
    meanContent = builder.meanContent;
    clrInterval = builder.clrInterval;
    congestion = builder.congestion;
    details = List.copyOf(builder.details);
    tail = List.copyOf(builder.tail);
    warnings = List.copyOf(builder.warnings);
  }

  /**
   * Starts a solution.
   *
   * @throws ArithmeticException if {@code clr} is not a number from 0 to 1
   */
  public static Builder of(Kind kind, double clr) {
    return new Builder(kind, clr);
  }

  /** Returns the exact solution of a port without sources. */
  public static Solution idle() {
    return of(Kind.EXACT, 0).meanContent(0).build();
  }

  /** Returns how the result stands to the slotted system. */
  public Kind kind() {
    return kind;
  }

  /** Returns lost cells over offered cells. */
  public double clr() {
    return clr;
  }

  /** Returns the loss ratio of one kind of source, if the method tells; otherwise the port's. */
  public double clrOf(Source source) {
    return classLosses.stream()
        .filter(loss -> loss.source().equals(source))
        .mapToDouble(ClassLoss::clr)
        .max()
        .orElse(clr);
  }

  /** Returns E[s], the mean of min(b + m, S + c), if the method gives it. */
  public OptionalDouble meanContent() {
    return meanContent;
  }

  /** Returns the confidence interval of a simulated loss ratio. */
  public Optional<Interval> clrInterval() {
    return clrInterval;
  }

  /** Returns the time scale of most of the loss, if the method can tell and there is loss. */
  public Optional<Congestion> congestion() {
    return congestion;
  }

  /** Returns the method's own figures. All are finite. */
  public List<Detail> details() {
    return details;
  }

  /** Returns one of the method's own figures. */
  public OptionalDouble detail(String name) {
    return details.stream().filter(d -> d.name().equals(name)).mapToDouble(Detail::value).findAny();
  }

  /** Returns up to about 100 points of the content's tail, by rising content; may be empty. */
  public List<TailPoint> tail() {
    return tail;
  }

  /** Returns sentences that say where the figures may be far off. */
  public List<String> warnings() {
    return warnings;
  }

  /** Starts a solution that is this one with additions. */
  public Builder toBuilder() {
    Builder builder = new Builder(kind, clr);
    builder.meanContent = meanContent;
    builder.clrInterval = clrInterval;
    builder.congestion = congestion;
    builder.classLosses.addAll(classLosses);
    builder.details.addAll(details);
    builder.tail.addAll(tail);
    builder.warnings.addAll(warnings);
    return builder;
  }

  /** Collects the parts of a solution. */
  public static final class Builder {
    private static final double ROUNDING = 1e-9;
    private static final int TAIL_POINTS = 100;

    private final Kind kind;
    private final double clr;
    private OptionalDouble meanContent = OptionalDouble.empty();
    private Optional<Interval> clrInterval = Optional.empty();
    private Optional<Congestion> congestion = Optional.empty();
    private final List<ClassLoss> classLosses = new ArrayList<>();
    private final List<Detail> details = new ArrayList<>();
    private final List<TailPoint> tail = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();

    private Builder(Kind kind, double clr) {
      if (!(clr >= 0 && clr <= 1 + ROUNDING)) {
        throw new ArithmeticException("the loss ratio came out as " + clr);
      }
      this.kind = kind;
      this.clr = Math.min(1, clr);
    }

    /** Sets E[s]; throws {@link ArithmeticException} if it is negative or not finite. */
    public Builder meanContent(double cells) {
      if (!(cells >= 0 && Double.isFinite(cells))) {
        throw new ArithmeticException("the mean content came out as " + cells);
      }
      meanContent = OptionalDouble.of(cells);
      return this;
    }

    /** Adds the loss ratio of one kind of source. */
    public Builder clrOf(Source source, double ratio) {
      classLosses.add(new ClassLoss(source, Math.min(1, ratio)));
      return this;
    }

    /** Sets the loss ratio's confidence interval. */
    public Builder clrInterval(double low, double high) {
      clrInterval = Optional.of(new Interval(low, high));
      return this;
    }

    /** Sets the time scale of most of the loss. */
    public Builder congestion(Congestion scale) {
      congestion = clr > 0 ? Optional.of(scale) : Optional.empty();
      return this;
    }

    /** Adds a figure of the method's own, unless it is not finite. */
    public Builder detail(String name, double value) {
      if (Double.isFinite(value)) {
        details.add(new Detail(name, value));
      }
      return this;
    }

    /** Adds the next point of the tail. */
    public Builder tailPoint(double cells, double probability) {
      tail.add(new TailPoint(cells, Math.max(0, Math.min(1, probability))));
      return this;
    }

    /** Adds the tail of the content's whole law, where {@code law[n]} is P[s = n]. */
    public Builder tailOf(double[] law) {
      double[] above = new double[law.length];
      for (int n = law.length - 2; n >= 0; n--) {
        above[n] = above[n + 1] + law[n + 1];
      }
      int step = 1 + law.length / TAIL_POINTS;
      for (int n = 0; n < law.length && above[n] > 0; n += step) {
        tailPoint(n, above[n]);
      }
      return this;
    }

    /** Adds a sentence that says where the figures may be far off. */
    public Builder warning(String sentence) {
      warnings.add(sentence);
      return this;
    }

    /** Returns the solution. */
    public Solution build() {
      return new Solution(this);
    }
  }
}

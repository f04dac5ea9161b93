package org.muxplan.exchange;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.muxplan.model.Element;
import org.muxplan.model.Exponential;
import org.muxplan.model.Flow;
import org.muxplan.model.Mixture;
import org.muxplan.model.MuxplanFactory;
import org.muxplan.model.Network;
import org.muxplan.model.Period;
import org.muxplan.model.SimplePeriod;
import org.muxplan.model.TrafficClass;
import org.muxplan.model.io.ModelFiles;
import org.muxplan.model.quantity.Figures;
import org.muxplan.model.quantity.PeriodLength;
import org.muxplan.model.quantity.Rate;
import org.muxplan.model.text.Words;

/**
 * Makes a mean demand out of whole sources.
 *
 * <p>Where whole sources of the assumed class would miss a demand by more than 1%, the demand gets
 * sources with a tenth of the mean rate, or a hundredth, and so on. They have the same bursts and
 * longer silences, so the demand keeps its mean and the network gains few classes.
 */
final class SourceClasses {
  private static final double TOLERANCE = 0.01;
  private static final int MAX_STEPS = 9;
  private static final double MAX_SOURCES = 1e9;

  private final Network network;
  private final ImportOptions options;
  private final Ids ids;
  private final Remarks remarks;
  private final Map<String, TrafficClass> named = new HashMap<>();
  private final Map<Integer, TrafficClass> madeByStep = new TreeMap<>();
  private double asked;
  private double given;

  SourceClasses(Network network, ImportOptions options, Ids ids, Remarks remarks) {
    this.network = network;
    this.options = options;
    this.ids = ids;
    this.remarks = remarks;
    for (TrafficClass type : network.getTrafficClasses()) {
      named.putIfAbsent(type.getLabel().toLowerCase(Locale.ROOT), type);
      named.put(String.valueOf(type.getId()), type);
    }
  }

  /** Gives a flow its class and sources, from either a mean rate or a number of sources. */
  void fill(Flow flow, String className, Rate mean, Integer sources) {
    String name = className == null ? options.trafficClass : className;
    TrafficClass chosen = name == null ? flow.getTrafficClass() : existing(name);
    if (mean == null) {
      flow.setTrafficClass(chosen == null ? made(0) : chosen);
      flow.setSources(sources);
      return;
    }
    double demand = mean.bitsPerSecond(network.getCellSize());
    flow.setTrafficClass(chosen == null ? made(stepFor(demand)) : chosen);
    double each = meanRate(flow.getTrafficClass());
    if (demand / each > MAX_SOURCES) {
      throw new IllegalArgumentException(
          "A demand of %s would be more than a billion sources. Check the unit of demands."
              .formatted(Figures.rate(demand)));
    }
    flow.setSources((int) wholeSources(demand, each));
    asked += demand;
    given += flow.getSources() * each;
    if (!isClose(demand, each)) {
      remarks.note(
          "Demands that whole sources miss by more than 1%",
          flow.getId() + " has " + Figures.rate(flow.getSources() * each) + " for " + mean);
    }
  }

  /** States the classes that were made, and how well they keep the demands. */
  void describe() {
    madeByStep.values().forEach(type -> remarks.assume(sentence(type)));
    if (asked > 0) {
      remarks.assume(
          "Demands are mean rates. They add up to %s, and their flows to %s."
              .formatted(Figures.rate(asked), Figures.rate(given)));
    }
  }

  private String sentence(TrafficClass type) {
    String start =
        "Demands of the class "
            + Words.quote(type.getId())
            + " are made of sources that send "
            + type.getPeakRate();
    return type.getOn() == null
        ? start + " all the time."
        : "%s in exponential bursts of %s, %s on average."
            .formatted(start, options.burst, Figures.rate(meanRate(type)));
  }

  private TrafficClass existing(String name) {
    TrafficClass type = named.getOrDefault(name, named.get(name.toLowerCase(Locale.ROOT)));
    if (type == null) {
      List<String> known =
          network.getTrafficClasses().stream()
              .map(Element::getId)
              .filter(named::containsKey)
              .filter(Objects::nonNull)
              .toList();
      String advice =
          known.isEmpty() ? "Import into a network that has it." : Words.suggest(name, known);
      throw new IllegalArgumentException(
          "There is no traffic class " + Words.quote(name) + ". " + advice);
    }
    return type;
  }

  private int stepFor(double demand) {
    double each = options.peakRate.bitsPerSecond(network.getCellSize()) * options.activity.value();
    int step = 0;
    while (step < MAX_STEPS && !isClose(demand, each / Math.pow(10, step))) {
      step++;
    }
    return step;
  }

  private static long wholeSources(double demand, double each) {
    return Math.max(1, Math.round(demand / each));
  }

  private static boolean isClose(double demand, double each) {
    return Math.abs(wholeSources(demand, each) * each - demand) <= TOLERANCE * demand;
  }

  private TrafficClass made(int step) {
    return madeByStep.computeIfAbsent(step, this::make);
  }

  private TrafficClass make(int step) {
    double share = Math.pow(10, -step);
    TrafficClass type = MuxplanFactory.eINSTANCE.createTrafficClass();
    type.setId(ids.take(step == 0 ? "data" : "data-" + Math.round(1 / share) + "th", "data"));
    if (options.activity.value() == 1) {
      double peak = options.peakRate.bitsPerSecond(network.getCellSize());
      type.setPeakRate(step == 0 ? options.peakRate : Rate.of(peak * share));
    } else {
      type.setPeakRate(options.peakRate);
      type.setOn(exponential(options.burst.seconds()));
      type.setOff(
          exponential(options.burst.seconds() * (1 / (options.activity.value() * share) - 1)));
    }
    type.setName("Data, mean " + Figures.rate(meanRate(type)));
    network.getTrafficClasses().add(type);
    return type;
  }

  private static Period exponential(double seconds) {
    Exponential period = MuxplanFactory.eINSTANCE.createExponential();
    period.setMean(PeriodLength.ofSeconds(seconds));
    return period;
  }

  private double meanRate(TrafficClass type) {
    double peak =
        type.getPeakRate() == null ? 0 : type.getPeakRate().bitsPerSecond(network.getCellSize());
    double mean = peak;
    if (type.getOn() != null || type.getOff() != null) {
      double slot = network.getCellSize().bits() / peak;
      double on = meanSeconds(type.getOn(), slot);
      mean = peak * on / (on + meanSeconds(type.getOff(), slot));
    }
    if (!(mean > 0) || !ModelFiles.faultsOf(type).isEmpty()) {
      throw new IllegalArgumentException(
          "The traffic class "
              + Words.quote(type.getLabel())
              + " has no mean rate. Mend it first.");
    }
    return mean;
  }

  private static double meanSeconds(Period period, double slot) {
    if (period instanceof Mixture mixture) {
      return mixture.getBranches().stream()
          .mapToDouble(
              branch ->
                  branch.getWeight() == null
                      ? Double.NaN
                      : branch.getWeight().value() * meanSeconds(branch, slot))
          .sum();
    }
    return period instanceof SimplePeriod simple && simple.getMean() != null
        ? simple.getMean().seconds(slot)
        : Double.NaN;
  }
}

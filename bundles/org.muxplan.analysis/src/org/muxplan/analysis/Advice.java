package org.muxplan.analysis;

import java.util.Optional;
import java.util.OptionalDouble;
import org.muxplan.analysis.result.Code;
import org.muxplan.analysis.result.Finding;
import org.muxplan.analysis.result.FlowResult;
import org.muxplan.analysis.result.PortResult;
import org.muxplan.analysis.scenario.Subject;
import org.muxplan.model.quantity.Figures;
import org.muxplan.queueing.Kind;
import org.muxplan.queueing.QueueProblem;

/** Words a missed target: by how much it is missed, and what would meet it. */
final class Advice {

  private static final int MOST_DIGITS = 8;

  private Advice() {}

  /** Returns, for example, "loss 6.2e-4 exceeds 1e-6. Needs 2.6 Mbit/s (has 2.048)." */
  static String portLoss(PortResult port, boolean sized) {
    String excess =
        lossWord(port)
            + " "
            + exceeds(port.clr().orElseThrow(), port.maxLoss().orElseThrow())
            + (port.problem().orElseThrow().buffer() == 0
                ? " Its buffer holds no whole cell."
                : "");
    if (port.requiredCapacity().isPresent()) {
      return excess + " Needs " + needs(port.requiredCapacity().getAsDouble(), port) + ".";
    }
    return sized
        ? excess + " No capacity that meets the target was found: enlarge the buffer or relax it."
        : excess;
  }

  static Finding flowLoss(Subject subject, FlowResult flow, PortResult worst) {
    double target = flow.lossTarget().orElseThrow();
    double loss = flow.clr().orElseThrow();
    double here = worst.clr().orElseThrow();
    double elsewhere = here < 1 ? Math.max(0, loss - here) / (1 - here) : 1;
    OptionalDouble capacity =
        elsewhere + worst.maxLoss().orElseThrow() <= target
            ? worst.requiredCapacity()
            : OptionalDouble.empty();
    String text =
        "end-to-end %s %s %s loses most, %s"
            .formatted(lossWord(worst), exceeds(loss, target), worst.label(), Figures.loss(here));
    String remedy =
        capacity.isPresent()
            ? ", and needs " + needs(capacity.getAsDouble(), worst) + "."
            : ". Size all links, which heeds this target too.";
    return onFlow(Code.FLOW_LOSS, subject, text + remedy, worst, capacity);
  }

  static Finding ownLoss(Subject subject, double loss, double target) {
    return subject.finding(
        Code.DOUBTFUL,
        "It is burstier than the rest and so loses more than its ports' average: about "
            + exceeds(loss, target)
            + " Simulate the network, or tighten the ports' targets.");
  }

  static Finding linkDelay(Subject subject, FlowResult flow, double linkDelay) {
    return subject.finding(
        Code.FLOW_DELAY,
        lateness(flow)
            + " The links' delays alone are "
            + Figures.time(linkDelay)
            + ": take a shorter route or relax the target.");
  }

  /**
   * Words a delay that shorter queues would cure.
   *
   * @param timed whether the port's buffer is a time, which a faster link does not shorten
   */
  static Finding queueDelay(Subject subject, FlowResult flow, PortResult worst, boolean timed) {
    QueueProblem queue = worst.problem().orElseThrow();
    double here = worst.maxDelay().orElseThrow();
    double allowed = here - (flow.maxDelay().orElseThrow() - flow.delayTarget().orElseThrow());
    long places = (long) Math.floor(allowed * queue.capacity()) - queue.channels();
    String text = lateness(flow) + " " + worst.label() + " adds most, " + Figures.time(here);
    if (places < 0) {
      String remedy = ". Shorten the buffers on the route, or raise its links.";
      return onFlow(Code.FLOW_DELAY, subject, text + remedy, worst, OptionalDouble.empty());
    }
    text += ". Cut its buffer to " + places + " cells (has " + queue.buffer() + ")";
    if (timed) {
      return onFlow(Code.FLOW_DELAY, subject, text + ".", worst, OptionalDouble.empty());
    }
    double capacity = worst.capacity().orElseThrow() * here / allowed;
    text += ", or raise its link to " + needs(capacity, worst) + ".";
    return onFlow(Code.FLOW_DELAY, subject, text, worst, OptionalDouble.of(capacity));
  }

  private static String lossWord(PortResult port) {
    return port.solution().orElseThrow().kind() == Kind.UPPER_BOUND ? "loss bound" : "loss";
  }

  private static String lateness(FlowResult flow) {
    return "delay of up to %s exceeds %s."
        .formatted(
            Figures.time(flow.maxDelay().orElseThrow()),
            Figures.time(flow.delayTarget().orElseThrow()));
  }

  private static Finding onFlow(
      Code code, Subject subject, String text, PortResult port, OptionalDouble capacity) {
    String message = subject.title() + ": " + text;
    return new Finding(
        code, subject.id(), subject.line(), message, Optional.of(port.id()), capacity);
  }

  /** Shows a loss with as many digits as it takes to tell it from its target. */
  private static String exceeds(double loss, double target) {
    int digits = 2;
    while (digits < MOST_DIGITS
        && Figures.number(loss, digits).equals(Figures.number(target, digits))) {
      digits++;
    }
    return Figures.number(loss, digits) + " exceeds " + Figures.number(target, MOST_DIGITS) + ".";
  }

  /**
   * Shows a required rate, rounded up, and the present one without its unit if that is the same.
   */
  private static String needs(double required, PortResult port) {
    String wanted = Figures.rateAtLeast(required);
    String present = Figures.rate(port.capacity().orElseThrow());
    String unit = wanted.substring(wanted.indexOf(' '));
    return wanted + " (has " + present.replace(unit, "") + ")";
  }
}

package org.muxplan.presentation.edit;

import static org.muxplan.model.MuxplanPackage.Literals.CONSTANT;
import static org.muxplan.model.MuxplanPackage.Literals.ERLANG;
import static org.muxplan.model.MuxplanPackage.Literals.EXPONENTIAL;
import static org.muxplan.model.MuxplanPackage.Literals.GEOMETRIC;
import static org.muxplan.model.MuxplanPackage.Literals.MIXTURE;
import static org.muxplan.model.MuxplanPackage.Literals.MIXTURE__BRANCHES;
import static org.muxplan.model.MuxplanPackage.Literals.MOMENTS;
import static org.muxplan.model.MuxplanPackage.Literals.NEGATIVE_BINOMIAL;
import static org.muxplan.model.MuxplanPackage.Literals.PERIOD__WEIGHT;
import static org.muxplan.model.MuxplanPackage.Literals.TRAFFIC_CLASS__OFF;
import static org.muxplan.model.MuxplanPackage.Literals.TRAFFIC_CLASS__ON;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.command.UnexecutableCommand;
import org.eclipse.emf.common.util.ECollections;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.muxplan.model.Mixture;
import org.muxplan.model.Moments;
import org.muxplan.model.Period;
import org.muxplan.model.SimplePeriod;
import org.muxplan.model.StagedPeriod;
import org.muxplan.model.TrafficClass;
import org.muxplan.model.quantity.PeriodLength;
import org.muxplan.model.quantity.Scalar;

/** Commands that change the distributions of a traffic class and leave it valid. */
public final class PeriodEdits {
  /** The kinds of distribution, the usual ones first. */
  public static final List<EClass> KINDS =
      List.of(EXPONENTIAL, GEOMETRIC, CONSTANT, ERLANG, NEGATIVE_BINOMIAL, MOMENTS, MIXTURE);

  private static final PeriodLength FIRST_MEAN = PeriodLength.parse("100 ms");
  private static final Scalar HALF = Scalar.parse("0.5");
  private static final MathContext WEIGHT_DIGITS = new MathContext(12);

  private final EditingDomain domain;

  /** Makes commands for the given domain. */
  public PeriodEdits(EditingDomain domain) {
    this.domain = domain;
  }

  /** Gives a class the on- and off-period that it lacks, or takes both away. */
  public Command setOnOff(TrafficClass owner, boolean onOff) {
    Steps steps = new Steps(domain, "Set Traffic Pattern");
    for (EReference side : List.of(TRAFFIC_CLASS__ON, TRAFFIC_CLASS__OFF)) {
      if (owner.eIsSet(side) != onOff) {
        steps.set(owner, side, onOff ? create(EXPONENTIAL, FIRST_MEAN) : null);
      }
    }
    return steps.command();
  }

  /** Replaces a period by one of another kind. It keeps its weight and, unless mixed, its mean. */
  public Command setKind(Period period, EClass kind) {
    if (period.eClass() == kind) {
      return UnexecutableCommand.INSTANCE;
    }
    Period other = create(kind, firstMean(period));
    other.setWeight(period.getWeight());
    Steps steps = new Steps(domain, "Set Distribution");
    if (period.eContainer() instanceof Mixture mixture) {
      List<Period> branches = new ArrayList<>(mixture.getBranches());
      branches.set(branches.indexOf(period), other);
      return steps.set(mixture, MIXTURE__BRANCHES, ECollections.asEList(branches)).command();
    }
    return steps.set(period.eContainer(), period.eContainmentFeature(), other).command();
  }

  /** Adds a branch that takes half the weight of the last one. */
  public Command addBranch(Mixture mixture) {
    Steps steps = new Steps(domain, "Add Branch");
    Period added = create(EXPONENTIAL, firstMean(mixture));
    List<Period> branches = mixture.getBranches();
    if (branches.isEmpty()) {
      added.setWeight(Scalar.of(1));
    } else {
      Period last = branches.get(branches.size() - 1);
      added.setWeight(Scalar.of(weight(last) / 2));
      steps.set(last, PERIOD__WEIGHT, added.getWeight());
    }
    return steps.add(mixture, MIXTURE__BRANCHES, added).command();
  }

  /** Removes a branch, unless it is the only one. Its neighbour takes its weight. */
  public Command removeBranch(Period branch) {
    if (!(branch.eContainer() instanceof Mixture mixture) || mixture.getBranches().size() < 2) {
      return UnexecutableCommand.INSTANCE;
    }
    int index = mixture.getBranches().indexOf(branch);
    Period heir = mixture.getBranches().get(index == 0 ? 1 : index - 1);
    double sum = new BigDecimal(weight(heir) + weight(branch), WEIGHT_DIGITS).doubleValue();
    return new Steps(domain, "Remove Branch")
        .remove(mixture, MIXTURE__BRANCHES, List.of(branch))
        .set(heir, PERIOD__WEIGHT, Scalar.of(sum))
        .command();
  }

  private static double weight(Period branch) {
    return branch.getWeight() == null ? 0 : branch.getWeight().value();
  }

  private static PeriodLength firstMean(Period period) {
    if (period instanceof Mixture mixture && !mixture.getBranches().isEmpty()) {
      return firstMean(mixture.getBranches().get(0));
    }
    return period instanceof SimplePeriod simple && simple.getMean() != null
        ? simple.getMean()
        : FIRST_MEAN;
  }

  private static Period create(EClass kind, PeriodLength mean) {
    Period period = (Period) EcoreUtil.create(kind);
    if (period instanceof SimplePeriod simple) {
      simple.setMean(mean);
    }
    if (period instanceof StagedPeriod staged) {
      staged.setStages(2);
    } else if (period instanceof Moments moments) {
      moments.setScv(Scalar.parse("2"));
    } else if (period instanceof Mixture mixture) {
      for (int i = 0; i < 2; i++) {
        Period branch = create(EXPONENTIAL, mean);
        branch.setWeight(HALF);
        mixture.getBranches().add(branch);
      }
    }
    return period;
  }
}

package org.muxplan.model.edit;

import org.eclipse.emf.common.notify.Adapter;
import org.eclipse.emf.common.notify.Notifier;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.edit.provider.IItemLabelProvider;
import org.muxplan.model.Mixture;
import org.muxplan.model.Period;
import org.muxplan.model.TrafficClass;

/** The generated item providers, with labels that say which period of its class a period is. */
public class MuxplanItemProviders extends MuxplanItemProviderAdapterFactory {
  @Override
  public Adapter adapt(Notifier notifier, Object type) {
    Adapter generated = super.adapt(notifier, type);
    return notifier instanceof Period && type == IItemLabelProvider.class
        ? new PeriodLabel((IItemLabelProvider) generated)
        : generated;
  }

  private static final class PeriodLabel extends AdapterImpl implements IItemLabelProvider {
    private final IItemLabelProvider generated;

    PeriodLabel(IItemLabelProvider generated) {
      this.generated = generated;
    }

    @Override
    public String getText(Object period) {
      return role((Period) period) + ": " + generated.getText(period);
    }

    @Override
    public Object getImage(Object period) {
      return generated.getImage(period);
    }

    private static String role(Period period) {
      if (period.eContainer() instanceof Mixture mixture) {
        return role(mixture) + " branch " + (mixture.getBranches().indexOf(period) + 1);
      }
      if (period.eContainer() instanceof TrafficClass owner) {
        return owner.getOn() == period ? "On" : "Off";
      }
      return "Period";
    }
  }
}

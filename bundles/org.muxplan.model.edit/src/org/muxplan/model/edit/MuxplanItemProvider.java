package org.muxplan.model.edit;

import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.notify.AdapterFactory;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.edit.command.SetCommand;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.eclipse.emf.edit.provider.IEditingDomainItemProvider;
import org.eclipse.emf.edit.provider.IItemLabelProvider;
import org.eclipse.emf.edit.provider.IItemPropertySource;
import org.eclipse.emf.edit.provider.IStructuredItemContentProvider;
import org.eclipse.emf.edit.provider.ITreeItemContentProvider;
import org.eclipse.emf.edit.provider.ItemProviderAdapter;

/**
 * What all generated item providers share: PNG icons, and clearing a value restores its default.
 */
public class MuxplanItemProvider extends ItemProviderAdapter
    implements IEditingDomainItemProvider,
        IItemLabelProvider,
        IItemPropertySource,
        IStructuredItemContentProvider,
        ITreeItemContentProvider {
  /** Creates a provider that belongs to the given factory. */
  protected MuxplanItemProvider(AdapterFactory factory) {
    super(factory);
  }

  @Override
  public Object getImage(Object object) {
    String icon = "full/obj16/" + ((EObject) object).eClass().getName() + ".png";
    return overlayImage(object, MuxplanEditPlugin.INSTANCE.getImage(icon));
  }

  @Override
  protected Command createSetCommand(
      EditingDomain domain, EObject owner, EStructuralFeature feature, Object value, int index) {
    boolean cleared = feature instanceof EAttribute && (value == null || "".equals(value));
    return super.createSetCommand(
        domain, owner, feature, cleared ? SetCommand.UNSET_VALUE : value, index);
  }
}

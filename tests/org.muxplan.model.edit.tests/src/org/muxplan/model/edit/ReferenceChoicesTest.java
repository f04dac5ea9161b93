package org.muxplan.model.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.List;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.edit.provider.AdapterFactoryItemDelegator;
import org.junit.jupiter.api.Test;
import org.muxplan.model.Flow;
import org.muxplan.model.Network;
import org.muxplan.model.io.ModelFiles;

/** Checks that a property sheet offers no element of another network. */
class ReferenceChoicesTest {
  private static final String TEXT =
      """
      <muxplan:Network xmlns:muxplan="urn:muxplan:model:1">
        <trafficClass id="circuit" peakRate="64 kbit/s"/>
        <endpoint id="a"/>
        <endpoint id="b"/>
        <link id="ab" from="a" to="b" capacity="1 Mbit/s"/>
        <flow id="f" trafficClass="circuit" from="a" to="b"/>
      </muxplan:Network>
      """;

  @Test
  void choicesComeFromTheOwnNetwork() throws IOException {
    Network own = ModelFiles.parse(TEXT, "own.muxplan");
    ResourceSet project = ModelFiles.newResourceSet();
    project.getResources().add(own.eResource());
    project.getResources().add(ModelFiles.parse(TEXT, "other.muxplan").eResource());
    Flow flow = own.getFlows().get(0);
    AdapterFactoryItemDelegator providers =
        new AdapterFactoryItemDelegator(new MuxplanItemProviders());
    for (EReference reference : flow.eClass().getEAllReferences()) {
      assertEquals(
          List.copyOf(EcoreUtil.getObjectsByType(own.eContents(), reference.getEType())),
          List.copyOf(providers.getPropertyDescriptor(flow, reference).getChoiceOfValues(flow)));
    }
  }
}

package org.muxplan.model.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.edit.provider.AdapterFactoryItemDelegator;
import org.eclipse.emf.edit.provider.ComposedAdapterFactory;
import org.junit.jupiter.api.Test;
import org.muxplan.model.Network;
import org.muxplan.model.io.ModelFiles;

/** Checks that the periods of one class can be told apart by their labels. */
class PeriodLabelTest {
  @Test
  void labelsNameTheSideAndTheBranch() throws IOException {
    Network network =
        ModelFiles.parse(
            """
            <muxplan:Network xmlns:muxplan="urn:muxplan:model:1"
                xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
              <trafficClass id="data" peakRate="1 Mbit/s">
                <on xsi:type="muxplan:Exponential" mean="5 ms"/>
                <off xsi:type="muxplan:Mixture">
                  <branch xsi:type="muxplan:Exponential" weight="1" mean="5 ms"/>
                </off>
              </trafficClass>
            </muxplan:Network>
            """,
            "test.muxplan");
    AdapterFactoryItemDelegator providers =
        new AdapterFactoryItemDelegator(new ComposedAdapterFactory(new MuxplanItemProviders()));
    List<String> labels = new ArrayList<>();
    network.eAllContents().forEachRemaining(part -> labels.add(providers.getText(part)));
    assertEquals(
        List.of(
            "Traffic Class data",
            "On: Exponential 5 ms",
            "Off: Mixture",
            "Off branch 1: Exponential 5 ms"),
        labels);
  }
}

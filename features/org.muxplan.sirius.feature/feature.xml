<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.muxplan.sirius.feature" label="MuxPlan Sirius Diagrams" version="1.0.0.qualifier" provider-name="MuxPlan">
  <description>
    A Sirius viewpoint that draws a network with its results. Installs Sirius from its official
    update site when that site can be reached.
  </description>
  <copyright>Copyright (c) the MuxPlan contributors.</copyright>
  <license url="https://www.eclipse.org/legal/epl-2.0/">
    MuxPlan is made available under the terms of the Eclipse Public License 2.0
    (SPDX-License-Identifier: EPL-2.0). The libraries installed with it keep their own licences.
  </license>

  <requires>
    <import feature="org.muxplan.ui.feature" version="1.0.0" match="compatible"/>
  </requires>

  <plugin id="org.muxplan.design" version="0.0.0"/>
</feature>

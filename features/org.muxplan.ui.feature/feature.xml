<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.muxplan.ui.feature" label="MuxPlan Workbench" version="1.0.0.qualifier" provider-name="MuxPlan">
  <description>
    The network editor, the Results view, quick fixes, and wizards for import, trace fitting,
    what-if studies and reports.
  </description>
  <copyright>Copyright (c) the MuxPlan contributors.</copyright>
  <license url="https://www.eclipse.org/legal/epl-2.0/">
    MuxPlan is made available under the terms of the Eclipse Public License 2.0
    (SPDX-License-Identifier: EPL-2.0). The libraries installed with it keep their own licences.
  </license>

  <requires>
    <import feature="org.muxplan.core.feature" version="1.0.0" match="compatible"/>
  </requires>

  <plugin id="org.muxplan.model.edit" version="0.0.0"/>
  <plugin id="org.muxplan.exchange" version="0.0.0"/>
  <plugin id="org.muxplan.measurement" version="0.0.0"/>
  <plugin id="org.muxplan.ui" version="0.0.0"/>
  <plugin id="org.muxplan.ui.editor" version="0.0.0"/>
</feature>

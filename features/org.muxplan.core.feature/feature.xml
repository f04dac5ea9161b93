<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.muxplan.core.feature" label="MuxPlan Core" version="1.0.0.qualifier" provider-name="MuxPlan">
  <description>
    The network model, the queueing methods and the builder, which gives each multiplexer its
    mean content, cell loss ratio and required capacity. Needs no user interface.
  </description>
  <copyright>Copyright (c) the MuxPlan contributors.</copyright>
  <license url="https://www.eclipse.org/legal/epl-2.0/">
    MuxPlan is made available under the terms of the Eclipse Public License 2.0
    (SPDX-License-Identifier: EPL-2.0). The libraries installed with it keep their own licences.
  </license>

  <plugin id="org.muxplan.queueing" version="0.0.0"/>
  <plugin id="org.muxplan.solver.asymptotic" version="0.0.0"/>
  <plugin id="org.muxplan.solver.fluid" version="0.0.0"/>
  <plugin id="org.muxplan.solver.generatingfunction" version="0.0.0"/>
  <plugin id="org.muxplan.solver.manysources" version="0.0.0"/>
  <plugin id="org.muxplan.solver.markovchain" version="0.0.0"/>
  <plugin id="org.muxplan.solver.quasistationary" version="0.0.0"/>
  <plugin id="org.muxplan.solver.semimarkov" version="0.0.0"/>
  <plugin id="org.muxplan.solver.simulation" version="0.0.0"/>
  <plugin id="org.muxplan.model" version="0.0.0"/>
  <plugin id="org.muxplan.analysis" version="0.0.0"/>
  <plugin id="org.muxplan.presentation" version="0.0.0"/>
  <plugin id="org.muxplan.report" version="0.0.0"/>
  <plugin id="org.muxplan.builder" version="0.0.0"/>
</feature>

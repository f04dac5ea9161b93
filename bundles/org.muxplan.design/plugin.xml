<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.sirius.componentization">
    <component id="org.muxplan.design" name="MuxPlan" class="org.muxplan.design.ViewpointComponent"/>
  </extension>

  <extension point="org.muxplan.ui.diagramProviders">
    <provider class="org.muxplan.design.SiriusDiagrams"/>
  </extension>

  <extension point="org.eclipse.core.runtime.adapters">
    <factory adaptableType="org.eclipse.gef.EditPart" class="org.muxplan.design.SelectionAdapters">
      <adapter type="org.muxplan.model.Part"/>
    </factory>
  </extension>

  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="org.eclipse.sirius.ui.tools.perspective.modeling">
      <view id="org.muxplan.ui.results" relative="org.eclipse.ui.views.ProblemView" relationship="stack"/>
      <viewShortcut id="org.muxplan.ui.results"/>
    </perspectiveExtension>
  </extension>

  <!-- Bound to no file type: it is chosen only for a problem whose diagram is open. -->
  <extension point="org.eclipse.ui.editors">
    <editor id="org.muxplan.design.problemNavigation" name="MuxPlan Problem in Sirius Diagram"
        icon="platform:/plugin/org.muxplan.model.edit/icons/full/obj16/Network.png"
        launcher="org.muxplan.design.ProblemNavigation"/>
  </extension>
  <extension point="org.eclipse.ui.ide.editorAssociationOverride">
    <editorAssociationOverride id="org.muxplan.design.problemNavigation"
        class="org.muxplan.design.ProblemNavigation"/>
  </extension>
</plugin>

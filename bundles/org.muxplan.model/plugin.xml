<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="urn:muxplan:model:1" class="org.muxplan.model.MuxplanPackage" genModel="model/muxplan.genmodel"/>
  </extension>
  <extension point="org.eclipse.emf.ecore.extension_parser">
    <parser type="muxplan" class="org.muxplan.model.io.MuxplanResourceFactory"/>
  </extension>
</plugin>

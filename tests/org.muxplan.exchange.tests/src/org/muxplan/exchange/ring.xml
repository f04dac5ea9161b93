<?xml version="1.0" encoding="UTF-8"?>
<network xmlns="http://sndlib.zib.de/network" version="1.0">
  <meta><unit>GBITPERSEC</unit></meta>
  <networkStructure>
    <nodes coordinatesType="geographical">
      <node id="Bern"><coordinates><x>7.45</x><y>46.95</y></coordinates></node>
      <node id="Zürich"><coordinates><x>8.54</x><y>47.38</y></coordinates></node>
      <node id="Genf"><coordinates><x>6.14</x><y>46.2</y></coordinates></node>
    </nodes>
    <links>
      <link id="L1">
        <source>Bern</source><target>Zürich</target>
        <preInstalledModule><capacity>2.5</capacity><cost>0</cost></preInstalledModule>
      </link>
      <link id="L2">
        <source>Zürich</source><target>Genf</target>
        <additionalModules><addModule><capacity>40</capacity><cost>9</cost></addModule></additionalModules>
      </link>
      <link id="L3">
        <source>Genf</source><target>Bern</target>
        <preInstalledModule><capacity>1</capacity><cost>0</cost></preInstalledModule>
      </link>
    </links>
  </networkStructure>
  <demands>
    <demand id="D1">
      <source>Bern</source><target>Genf</target><demandValue> 0.25 </demandValue>
      <admissiblePaths><admissiblePath id="P_0"><linkId>L3</linkId></admissiblePath></admissiblePaths>
    </demand>
    <demand id="D2"><source>Zürich</source><target>Bern</target><demandValue>2.5E-3</demandValue></demand>
  </demands>
</network>

<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.emf.ecore.dynamic_package">
    <resource uri="urn:example:monitoring" location="model/monitoring.ecore"/>
  </extension>
  <extension point="io.striation.io.loadReaders">
    <reader id="toa5" name="Campbell Scientific TOA5" extensions="dat" class="example.monitoring.Toa5Reader"/>
  </extension>
  <extension point="io.striation.analysis.crack.growthLaws">
    <law class="example.monitoring.KlesnilLukas"
        description="Growth by the law of Klesnil and Lukáš, da/dN = C (ΔK^n - ΔKth^n), with the tensile part of ΔK only."/>
  </extension>
  <extension point="io.striation.analysis.analyses">
    <analysis id="example.overloads" command="overloads" example="girder.dat --level 80 --hysteresis 10"
        class="example.monitoring.Overloads"/>
  </extension>
</plugin>

<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="urn:striation:gauge" class="io.striation.analysis.gauge.internal.gauge.GaugePackage" genModel="model/gauge.genmodel"/>
  </extension>
  <extension point="io.striation.analysis.analyses">
    <analysis id="rosette" command="rosette" class="io.striation.analysis.gauge.internal.RosetteAnalysis"
        page="strain-gauges.md" example="rosette.csv --layout 45 --unit microstrain --material Man-Ten --out results"/>
    <analysis id="virtual-gauge" command="gauge" class="io.striation.analysis.gauge.internal.GaugeAnalysis"
        page="strain-gauges.md" example="part.op2 --load road.csv --bind 1=Fx 2=Fz --modulus 210000 --length 3"/>
  </extension>
</plugin>

<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="urn:striation:map" class="io.striation.analysis.map.internal.map.MapPackage" genModel="model/map.genmodel"/>
  </extension>
  <extension point="io.striation.analysis.analyses">
    <analysis id="damage-map" command="map" class="io.striation.analysis.map.internal.MapAnalysis"
        page="damage-maps.md" example="part.op2 --load road.csv --bind 1=Fx 2=Fz --slope 5 --intercept 1e15 --basis range"/>
  </extension>
</plugin>

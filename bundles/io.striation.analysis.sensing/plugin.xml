<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="urn:striation:sensing" class="io.striation.analysis.sensing.internal.sensing.SensingPackage" genModel="model/sensing.genmodel"/>
  </extension>
  <extension point="io.striation.analysis.analyses">
    <analysis id="virtual-sensing" command="sense" class="io.striation.analysis.sensing.internal.SensingAnalysis" page="virtual-sensing.md"
        example="sensors.csv --model tower.frd --sensor kind=acceleration,channel=ax-top,node=20401,direction=x kind=inclination,channel=tilt-y,node=20401,direction=y --force name=thrust,node=21401,direction=x --place name=base,node=2001 --slope 3 --intercept 1.46e12 --basis range --log-scatter 0.2 --survival 0.977"/>
    <analysis id="reliability" command="reliability" class="io.striation.analysis.sensing.internal.ReliabilityAnalysis" page="virtual-sensing.md"
        example="stress.csv --slope 3 --intercept 1.46e12 --basis range --log-scatter 0.2 --survival 0.977 --service-life 20000"/>
  </extension>
</plugin>

<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="urn:striation:loads" class="io.striation.analysis.loads.internal.loads.LoadsPackage" genModel="model/loads.genmodel"/>
  </extension>
  <extension point="io.striation.analysis.analyses">
    <analysis id="load-statistics" command="statistics" class="io.striation.analysis.loads.internal.StatisticsAnalysis"
        page="loads.md" example="strain.csv --scale 0.21 --high-pass 0.05"/>
    <analysis id="load-spectrum" command="spectrum" class="io.striation.analysis.loads.internal.SpectrumAnalysis"
        page="loads.md" example="trip.csv --reference 100 --distance 12 --out trip"/>
    <analysis id="load-generator" command="generate" class="io.striation.analysis.loads.internal.GeneratorAnalysis"
        page="loads.md" example="--bands 5-50 --duration 600 --sd 20 --mean 50 --seed 7 --out flat"/>
  </extension>
</plugin>

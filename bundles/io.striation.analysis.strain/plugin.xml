<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="urn:striation:strain" class="io.striation.analysis.strain.internal.strain.StrainPackage" genModel="model/strain.genmodel"/>
  </extension>
  <extension point="io.striation.analysis.analyses">
    <analysis id="strain-life" command="strain-life" class="io.striation.analysis.strain.internal.StrainLifeAnalysis"
        page="strain-life.md" example="gauge.csv --unit microstrain --material Man-Ten --model swt"/>
  </extension>
  <extension point="io.striation.analysis.materialLibraries">
    <library file="materials/strain-life.fatigue"/>
  </extension>
</plugin>

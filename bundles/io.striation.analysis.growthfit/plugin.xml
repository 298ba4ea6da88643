<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="urn:striation:growthfit" class="io.striation.analysis.growthfit.internal.growthfit.GrowthfitPackage" genModel="model/growthfit.genmodel"/>
  </extension>
  <extension point="io.striation.analysis.analyses">
    <analysis id="growth-fit" command="fit-growth" class="io.striation.analysis.growthfit.internal.FitAnalysis"
        page="growth-fit.md" example="tests.csv --specimen-type mt --width 152.4 --thickness 2.54 --max-load 23353 --ratio 0.2 --out fit"/>
  </extension>
</plugin>

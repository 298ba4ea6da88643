<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="urn:striation:inspection" class="io.striation.analysis.inspection.internal.inspection.InspectionPackage" genModel="model/inspection.genmodel"/>
  </extension>
  <extension point="io.striation.analysis.analyses">
    <analysis id="inspection-plan" command="plan" class="io.striation.analysis.inspection.internal.PlanAnalysis"
        page="inspection.md" example="--cyclic bending.csv --static press-fit.csv --spectrum spectrum.csv --distance 15000 --material EA1N --initial-depth 2 --final-depth 50 --thickness 173 --pod near-end --target 7e-6"/>
  </extension>
</plugin>

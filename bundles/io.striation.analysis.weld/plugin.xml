<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="urn:striation:weld" class="io.striation.analysis.weld.internal.weld.WeldPackage" genModel="model/weld.genmodel"/>
  </extension>
  <extension point="io.striation.analysis.analyses">
    <analysis id="structural-stress" command="linearise" class="io.striation.analysis.weld.internal.StructuralAnalysis"
        page="structural-stress.md" example="--through wall.csv"/>
  </extension>
</plugin>

<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="urn:striation:sweep" class="io.striation.analysis.sweep.internal.sweep.SweepPackage" genModel="model/sweep.genmodel"/>
  </extension>
  <extension point="io.striation.analysis.analyses">
    <analysis id="sweep" command="sweep" class="io.striation.analysis.sweep.internal.SweepAnalysis"
        page="sweeps.md" example="axle.fatigue#life --setting initialDepth --from 1 --to 4 --runs 7"/>
  </extension>
</plugin>

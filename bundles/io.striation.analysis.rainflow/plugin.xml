<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="meanStressRules" name="Mean-stress rules" schema="schema/meanStressRules.exsd"/>
  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="urn:striation:rainflow" class="io.striation.analysis.rainflow.internal.rainflow.RainflowPackage" genModel="model/rainflow.genmodel"/>
  </extension>
  <extension point="io.striation.analysis.analyses">
    <analysis id="rainflow-uncertainty" command="damage" class="io.striation.analysis.rainflow.internal.RainflowAnalysis"
        page="rainflow.md" example="stress.csv --curve EC3-2005-71 --states auto"/>
    <analysis id="duty-cycle" command="duty" class="io.striation.analysis.rainflow.internal.DutyAnalysis"
        page="rainflow.md" example="motorway.csv town.csv kerb.csv --repeats 2000,500,40 --curve EC3-2005-71"/>
    <analysis id="quantile" command="quantile" class="io.striation.analysis.rainflow.internal.QuantileAnalysis"
        page="quantiles.md" example="damages.csv --probability 0.9"/>
    <analysis id="sn-fit" command="fit-sn" class="io.striation.analysis.rainflow.internal.SnFitAnalysis"
        page="sn-curves.md" example="sn-tests.csv --basis amplitude --out fit"/>
  </extension>
  <extension point="io.striation.analysis.rainflow.meanStressRules">
    <rule id="goodman" class="io.striation.fatigue.MeanStressRules$Goodman"/>
    <rule id="gerber" class="io.striation.fatigue.MeanStressRules$Gerber"/>
    <rule id="soderberg" class="io.striation.fatigue.MeanStressRules$Soderberg"/>
    <rule id="morrow" class="io.striation.fatigue.MeanStressRules$Morrow"/>
    <rule id="walker" class="io.striation.fatigue.MeanStressRules$Walker"/>
    <rule id="swt" class="io.striation.fatigue.MeanStressRules$Swt"/>
    <rule id="fkm" class="io.striation.fatigue.MeanStressRules$Fkm"/>
  </extension>
</plugin>

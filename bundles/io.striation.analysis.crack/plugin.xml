<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="growthLaws" name="Crack growth laws" schema="schema/growthLaws.exsd"/>
  <extension-point id="geometries" name="Crack geometries" schema="schema/geometries.exsd"/>
  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="urn:striation:crack" class="io.striation.analysis.crack.internal.crack.CrackPackage" genModel="model/crack.genmodel"/>
  </extension>
  <extension point="io.striation.analysis.analyses">
    <analysis id="fsoa-life" command="crack" class="io.striation.analysis.crack.internal.CrackAnalysis"
        page="crack-growth.md" example="--cyclic bending.csv --static press-fit.csv --spectrum spectrum.csv --distance 15000 --material EA1N --initial-depth 2 --final-depth 50 --thickness 173"/>
  </extension>
  <extension point="io.striation.analysis.crack.growthLaws">
    <law class="io.striation.analysis.crack.internal.BuiltInLaws$Paris"
        description="Growth by the law of Paris, da/dN = C ΔK^n, with the tensile part of ΔK only."/>
    <law class="io.striation.analysis.crack.internal.BuiltInLaws$Walker"
        description="Growth by the law of Walker, da/dN = C (ΔK / (1 - R)^(1 - γ))^n, with R no lower than 0."/>
    <law class="io.striation.analysis.crack.internal.BuiltInLaws$Forman"
        description="Growth by the law of Forman, da/dN = C ΔK^n / ((1 - R) Kc - ΔK), with R no lower than 0."/>
    <law class="io.striation.analysis.crack.internal.BuiltInLaws$Nasgro"
        description="Growth by the NASGRO equation: Mallor 2022, Eq. 3.1 to 3.9."/>
    <law class="io.striation.analysis.crack.internal.BuiltInLaws$Tabulated"
        description="Growth by tabulated rates, interpolated on logarithmic axes."/>
  </extension>
  <extension point="io.striation.analysis.crack.geometries">
    <geometry id="surface" class="io.striation.analysis.crack.internal.BuiltInGeometries$Surface"
        description="K of a surface crack in a wide plate, at its deepest and its surface point, by weight functions: Shen and Glinka 1991."/>
    <geometry id="edge" class="io.striation.analysis.crack.internal.BuiltInGeometries$Edge"
        description="K of an edge crack in a strip that is free to bend, by Tada's weight function."/>
    <geometry id="centre" class="io.striation.analysis.crack.internal.BuiltInGeometries$Centre"
        description="K of a centre crack: the specimen M(T) of ASTM E647."/>
    <geometry id="compact-tension" class="io.striation.analysis.crack.internal.BuiltInGeometries$Compact"
        description="K of the specimen C(T): ASTM E647."/>
  </extension>
</plugin>

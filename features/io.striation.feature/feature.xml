<?xml version="1.0" encoding="UTF-8"?>
<feature id="io.striation.feature" label="Striation" version="0.1.0.qualifier" provider-name="Striation">
  <description>Fatigue life with its uncertainty: readers, analyses, command line and workbench.</description>
  <!-- Needed at run time, but imported only optionally. Listing it as a plugin would force its version on an IDE. -->
  <requires><import plugin="org.apache.commons.commons-codec"/></requires>
  <plugin id="io.striation.analysis" version="0.0.0"/>
  <plugin id="io.striation.analysis.crack" version="0.0.0"/>
  <plugin id="io.striation.analysis.gauge" version="0.0.0"/>
  <plugin id="io.striation.analysis.growthfit" version="0.0.0"/>
  <plugin id="io.striation.analysis.inspection" version="0.0.0"/>
  <plugin id="io.striation.analysis.loads" version="0.0.0"/>
  <plugin id="io.striation.analysis.map" version="0.0.0"/>
  <plugin id="io.striation.analysis.rainflow" version="0.0.0"/>
  <plugin id="io.striation.analysis.sensing" version="0.0.0"/>
  <plugin id="io.striation.analysis.strain" version="0.0.0"/>
  <plugin id="io.striation.analysis.sweep" version="0.0.0"/>
  <plugin id="io.striation.analysis.weld" version="0.0.0"/>
  <plugin id="io.striation.cli" version="0.0.0"/>
  <plugin id="io.striation.core" version="0.0.0"/>
  <plugin id="io.striation.fatigue" version="0.0.0"/>
  <plugin id="io.striation.fatigue.gauge" version="0.0.0"/>
  <plugin id="io.striation.fatigue.map" version="0.0.0"/>
  <plugin id="io.striation.fatigue.strain" version="0.0.0"/>
  <plugin id="io.striation.fe" version="0.0.0"/>
  <plugin id="io.striation.fracture" version="0.0.0"/>
  <plugin id="io.striation.fracture.fit" version="0.0.0"/>
  <plugin id="io.striation.fracture.inspection" version="0.0.0"/>
  <plugin id="io.striation.io" version="0.0.0"/>
  <plugin id="io.striation.io.abaqus" version="0.0.0"/>
  <plugin id="io.striation.io.ansys" version="0.0.0"/>
  <plugin id="io.striation.io.calculix" version="0.0.0"/>
  <plugin id="io.striation.io.fields" version="0.0.0"/>
  <plugin id="io.striation.io.loggers" version="0.0.0"/>
  <plugin id="io.striation.io.matlab" version="0.0.0"/>
  <plugin id="io.striation.io.nastran" version="0.0.0"/>
  <plugin id="io.striation.io.nodetable" version="0.0.0"/>
  <plugin id="io.striation.io.text" version="0.0.0"/>
  <plugin id="io.striation.io.vmap" version="0.0.0"/>
  <plugin id="io.striation.io.vtk" version="0.0.0"/>
  <plugin id="io.striation.model" version="0.0.0"/>
  <plugin id="io.striation.reliability" version="0.0.0"/>
  <plugin id="io.striation.report" version="0.0.0"/>
  <plugin id="io.striation.sensing" version="0.0.0"/>
  <plugin id="io.striation.signal" version="0.0.0"/>
  <plugin id="io.striation.ui" version="0.0.0"/>
  <plugin id="io.striation.uncertainty" version="0.0.0"/>
  <plugin id="wrapped.lwjgl.linux" version="0.0.0" os="linux" arch="x86_64"/>
  <plugin id="wrapped.lwjgl-opengl.linux" version="0.0.0" os="linux" arch="x86_64"/>
  <plugin id="wrapped.lwjgl.windows" version="0.0.0" os="win32" arch="x86_64"/>
  <plugin id="wrapped.lwjgl-opengl.windows" version="0.0.0" os="win32" arch="x86_64"/>
  <plugin id="wrapped.lwjgl.macos" version="0.0.0" os="macosx" arch="aarch64"/>
  <plugin id="wrapped.lwjgl-opengl.macos" version="0.0.0" os="macosx" arch="aarch64"/>
</feature>

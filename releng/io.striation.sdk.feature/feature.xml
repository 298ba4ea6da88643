<?xml version="1.0" encoding="UTF-8"?>
<feature id="io.striation.sdk.feature" label="Striation SDK" version="0.1.0.qualifier" provider-name="Striation">
  <description>Striation with its sources and the schemas of its extension points, for those who write plug-ins.</description>
  <includes id="io.striation.feature" version="0.0.0"/>
  <includes id="io.striation.feature.source" version="0.0.0"/>
  <!-- The API carries these annotations. -->
  <requires><import plugin="org.eclipse.jdt.annotation" version="2.0.0" match="compatible"/></requires>
</feature>

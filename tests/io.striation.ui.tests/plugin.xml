<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="io.striation.analysis.analyses">
    <analysis id="peak" page="peak.md" class="io.striation.ui.tests.Unsound"/>
  </extension>
  <extension point="io.striation.io.loadReaders">
    <reader id="unsound" name="Unsound" extensions="unsound" class="io.striation.ui.tests.Unsound"/>
  </extension>
</plugin>

<?xml version="1.0" encoding="UTF-8"?>
<site>
  <bundle id="example.monitoring"><category name="monitoring"/></bundle>
  <category-def name="monitoring" label="Monitoring for Striation"/>
</site>

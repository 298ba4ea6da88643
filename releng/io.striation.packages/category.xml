<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="io.striation.feature"><category name="striation"/></feature>
  <feature id="io.striation.sdk.feature"><category name="striation"/></feature>
  <category-def name="striation" label="Striation"/>
</site>

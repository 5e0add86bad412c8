<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.isovol.feature"><category name="isovol"/></feature>
  <category-def name="isovol" label="Isovol"/>
</site>

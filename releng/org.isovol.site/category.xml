<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.isovol.feature"><category name="isovol"/></feature>

  <!-- For a host that lacks it. The platform and SWTChart are the host's own; all other libraries are inside our bundles. -->
  <bundle id="org.apache.commons.math3"/>

  <category-def name="isovol" label="Isovol"/>
</site>

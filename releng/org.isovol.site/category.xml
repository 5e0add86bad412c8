<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.isovol.feature"><category name="isovol"/></feature>

  <!-- The libraries, for a host that lacks them. The platform and SWTChart are the host's own. -->
  <bundle id="com.fasterxml.jackson.core.jackson-annotations"/>
  <bundle id="com.fasterxml.jackson.core.jackson-core"/>
  <bundle id="com.fasterxml.jackson.core.jackson-databind"/>
  <bundle id="org.apache.commons.commons-codec"/>
  <bundle id="org.apache.commons.commons-csv"/>
  <bundle id="org.apache.commons.commons-io"/>
  <bundle id="org.apache.commons.math3"/>
  <bundle id="org.apache.commons.commons-logging"/>
  <bundle id="org.apache.pdfbox"/>
  <bundle id="org.apache.pdfbox.fontbox"/>
  <bundle id="org.apache.pdfbox.io"/>
  <bundle id="org.isovol.wrapped.fastexcel"/>
  <bundle id="org.isovol.wrapped.opczip"/>

  <category-def name="isovol" label="Isovol"/>
</site>

<?xml version="1.0" encoding="UTF-8"?>
<!-- What the command line needs. -->
<site>
  <bundle id="org.isovol.cli"/>
  <bundle id="org.apache.commons.math3"/>
  <bundle id="picocli"/>
</site>

<?xml version="1.0" encoding="UTF-8"?>
<!-- What the command line needs beyond the workbench. -->
<site>
  <bundle id="org.isovol.cli"/>
  <bundle id="picocli"/>
</site>

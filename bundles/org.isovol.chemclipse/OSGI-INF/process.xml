<?xml version="1.0" encoding="UTF-8"?>
<scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.1.0" name="org.isovol.chemclipse.process" immediate="true">
  <implementation class="org.isovol.chemclipse.internal.process.Registration"/>
</scr:component>

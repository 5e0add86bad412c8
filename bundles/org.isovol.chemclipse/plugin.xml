<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="model" point="org.eclipse.e4.workbench.model">
    <processor class="org.isovol.chemclipse.internal.ui.HostModel" beforefragment="false" apply="always"/>
  </extension>
  <extension point="org.eclipse.chemclipse.ux.extension.ui.welcometile">
    <WelcomeTile Section="%tile.gcxgc" Description="%tile.checkIdentificationsByTheirRetention"
        PerspectiveId="org.isovol.chemclipse.perspective" defaultShow="true"/>
  </extension>
</plugin>

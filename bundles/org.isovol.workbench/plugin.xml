<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product name="Isovol" application="org.eclipse.e4.ui.workbench.swt.E4Application">
      <property name="appName" value="Isovol"/>
      <property name="applicationXMI" value="org.isovol.workbench/Application.e4xmi"/>
      <property name="lifeCycleURI" value="bundleclass://org.isovol.workbench/org.isovol.workbench.Lifecycle"/>
      <property name="persistState" value="false"/>
    </product>
  </extension>
  <extension id="menus" point="org.eclipse.e4.workbench.model">
    <fragment uri="menus.e4xmi" apply="always"/>
  </extension>
</plugin>

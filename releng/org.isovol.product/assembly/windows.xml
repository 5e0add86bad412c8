<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>windows</id>
  <formats><format>zip</format></formats>
  <baseDirectory>isovol</baseDirectory>
  <componentDescriptors><componentDescriptor>common.xml</componentDescriptor></componentDescriptors>
  <fileSets>
    <fileSet>
      <directory>${project.build.directory}/products/workbench/win32/win32/x86_64/plugins</directory>
      <outputDirectory>plugins</outputDirectory>
    </fileSet>
    <fileSet>
      <directory>${project.build.directory}/products/workbench/win32/win32/x86_64/configuration</directory>
      <outputDirectory>configuration/x86_64</outputDirectory>
      <includes><include>config.ini</include><include>**/bundles.info</include></includes>
    </fileSet>
    <fileSet>
      <directory>root</directory>
      <outputDirectory/>
      <includes><include>*.cmd</include></includes>
      <fileMode>0755</fileMode>
    </fileSet>
  </fileSets>
</assembly>

<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>here</id>
  <formats><format>dir</format></formats>
  <baseDirectory>isovol</baseDirectory>
  <componentDescriptors><componentDescriptor>common.xml</componentDescriptor></componentDescriptors>
  <fileSets>
    <fileSet>
      <directory>${project.build.directory}/products/workbench/${isovol.platform}/plugins</directory>
      <outputDirectory>plugins</outputDirectory>
    </fileSet>
    <fileSet>
      <directory>${project.build.directory}/products/workbench/${isovol.platform}/configuration</directory>
      <outputDirectory>configuration/${isovol.arch}</outputDirectory>
      <includes><include>config.ini</include><include>**/bundles.info</include></includes>
    </fileSet>
    <fileSet>
      <directory>root</directory>
      <outputDirectory/>
      <includes><include>isovol</include><include>find-java.sh</include></includes>
      <fileMode>0755</fileMode>
    </fileSet>
  </fileSets>
</assembly>

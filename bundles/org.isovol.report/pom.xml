<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.isovol</groupId>
    <artifactId>isovol</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.isovol.report</artifactId>
  <packaging>eclipse-plugin</packaging>
  <build>
    <plugins>
      <!-- Embedded, because a host requires PDFBox without an upper bound and would be rewired to a copy of ours. -->
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.8.1</version>
        <executions>
          <execution>
            <phase>initialize</phase>
            <goals><goal>copy</goal></goals>
            <configuration>
              <outputDirectory>lib</outputDirectory>
              <stripVersion>true</stripVersion>
              <overWriteReleases>true</overWriteReleases>
              <artifactItems>
                <artifactItem><groupId>org.apache.pdfbox</groupId><artifactId>pdfbox</artifactId><version>3.0.8</version></artifactItem>
                <artifactItem><groupId>org.apache.pdfbox</groupId><artifactId>fontbox</artifactId><version>3.0.8</version></artifactItem>
                <artifactItem><groupId>org.apache.pdfbox</groupId><artifactId>pdfbox-io</artifactId><version>3.0.8</version></artifactItem>
                <artifactItem><groupId>commons-logging</groupId><artifactId>commons-logging</artifactId><version>1.4.0</version></artifactItem>
                <artifactItem><groupId>org.dhatim</groupId><artifactId>fastexcel</artifactId><version>0.20.2</version></artifactItem>
                <artifactItem><groupId>com.github.rzymek</groupId><artifactId>opczip</artifactId><version>1.2.0</version></artifactItem>
                <!-- Inlined in the HTML report. PageAssets names the same version. -->
                <artifactItem><groupId>org.webjars.npm</groupId><artifactId>uplot</artifactId><version>1.6.30</version></artifactItem>
              </artifactItems>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>

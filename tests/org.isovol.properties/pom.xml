<?xml version="1.0" encoding="UTF-8"?>
<!-- A plain module, because Tycho's test runner skips jqwik's properties without a word. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.isovol</groupId>
    <artifactId>isovol</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.isovol.properties</artifactId>
  <dependencies>
    <dependency><groupId>org.isovol</groupId><artifactId>org.isovol.model</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.isovol</groupId><artifactId>org.isovol.retention</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.isovol</groupId><artifactId>org.isovol.validation</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.isovol</groupId><artifactId>org.isovol.library</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.isovol</groupId><artifactId>org.isovol.io</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.isovol</groupId><artifactId>org.isovol.fixtures</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>net.jqwik</groupId><artifactId>jqwik</artifactId><version>1.9.3</version></dependency>
    <dependency><groupId>org.junit.jupiter</groupId><artifactId>junit-jupiter-api</artifactId><version>5.13.1</version></dependency>
    <dependency><groupId>org.apache.commons</groupId><artifactId>commons-math3</artifactId><version>3.6.1</version></dependency>
  </dependencies>
  <build>
    <testSourceDirectory>src</testSourceDirectory>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.5.3</version>
        <configuration>
          <includes><include>**/*Properties.java</include></includes>
          <failIfNoTests>true</failIfNoTests>
          <argLine>${isovol.test.options}</argLine>
          <!-- The libraries that the bundle embeds. Only Java itself expands the star. -->
          <useManifestOnlyJar>false</useManifestOnlyJar>
          <additionalClasspathElements>
            <element>${isovol.root}/bundles/org.isovol.io/lib/*</element>
          </additionalClasspathElements>
          <systemPropertyVariables>
            <jqwik.database/>
            <jqwik.reporting.onlyfailures>true</jqwik.reporting.onlyfailures>
          </systemPropertyVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>

<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.oddpress</groupId>
    <artifactId>oddpress</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>oddpress-preview</artifactId>
  <description>The server of the live preview. It has no public API.</description>

  <properties>
    <!-- It has no API, and would have no Javadoc. -->
    <undocumented>none</undocumented>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.oddpress</groupId>
      <artifactId>oddpress-engine</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.oddpress</groupId>
      <artifactId>oddpress-outputs-html</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.oddpress</groupId>
      <artifactId>oddpress-schema</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>

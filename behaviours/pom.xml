<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.oddpress</groupId>
    <artifactId>oddpress</artifactId>
    <version>0.2.0</version>
  </parent>
  <artifactId>oddpress-behaviours</artifactId>
  <description>The standard behaviours and the built-in ODD.</description>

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
  </dependencies>
</project>

<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.oddpress</groupId>
    <artifactId>oddpress</artifactId>
    <version>0.2.0</version>
  </parent>
  <artifactId>oddpress-outputs</artifactId>
  <description>All outputs. It has no code of its own.</description>

  <dependencies>
    <dependency>
      <groupId>org.oddpress</groupId>
      <artifactId>oddpress-outputs-html</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.oddpress</groupId>
      <artifactId>oddpress-outputs-text</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.oddpress</groupId>
      <artifactId>oddpress-outputs-office</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.oddpress</groupId>
      <artifactId>oddpress-outputs-print</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>

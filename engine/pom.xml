<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.oddpress</groupId>
    <artifactId>oddpress</artifactId>
    <version>0.2.0</version>
  </parent>
  <artifactId>oddpress-engine</artifactId>
  <description>Reads ODDs, compiles dispatch tables and walks documents into a flow tree.</description>

  <dependencies>
    <dependency>
      <groupId>net.sf.saxon</groupId>
      <artifactId>Saxon-HE</artifactId>
    </dependency>
    <dependency>
      <groupId>org.jsoup</groupId>
      <artifactId>jsoup</artifactId>
      <version>1.24.1</version>
    </dependency>
    <!-- Saxon brings it too. -->
    <dependency>
      <groupId>org.xmlresolver</groupId>
      <artifactId>xmlresolver</artifactId>
      <version>5.3.3</version>
    </dependency>
    <dependency>
      <groupId>de.rototor.snuggletex</groupId>
      <artifactId>snuggletex-core</artifactId>
      <version>1.3.0</version>
    </dependency>
  </dependencies>
</project>

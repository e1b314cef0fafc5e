<?xml version="1.0" encoding="UTF-8"?>
<!-- A user's project. It is built with -Dglaux.version and -Dowlapi.version. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.example</groupId>
  <artifactId>consumer</artifactId>
  <version>1</version>
  <properties>
    <maven.compiler.release>11</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>
  <dependencies>
    <dependency>
      <groupId>org.glaux</groupId><artifactId>glaux</artifactId><version>${glaux.version}</version>
    </dependency>
    <dependency>
      <groupId>net.sourceforge.owlapi</groupId><artifactId>owlapi-distribution</artifactId><version>${owlapi.version}</version>
    </dependency>
  </dependencies>
  <build>
    <plugins>
      <plugin><artifactId>maven-resources-plugin</artifactId><version>3.3.1</version></plugin>
      <plugin><artifactId>maven-compiler-plugin</artifactId><version>3.14.1</version></plugin>
    </plugins>
  </build>
</project>

<?xml version="1.0" encoding="UTF-8"?>
<!-- Resolves ROBOT with its own versions of everything, apart from ours. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.example</groupId>
  <artifactId>robot</artifactId>
  <version>1</version>
  <dependencies>
    <dependency>
      <groupId>org.obolibrary.robot</groupId><artifactId>robot-command</artifactId><version>1.9.8</version>
    </dependency>
  </dependencies>
</project>

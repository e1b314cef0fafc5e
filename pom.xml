<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>org.glaux</groupId>
  <artifactId>glaux</artifactId>
  <version>1.0.0</version>

  <name>Glaux</name>
  <description>An OWL 2 DL reasoner that says why, handles exceptions, and repairs.</description>
  <licenses>
    <license>
      <name>Apache-2.0</name>
      <url>https://www.apache.org/licenses/LICENSE-2.0</url>
    </license>
  </licenses>

  <properties>
    <maven.compiler.release>11</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <project.build.outputTimestamp>2026-01-01T00:00:00Z</project.build.outputTimestamp>
    <owlapi.version>4.5.29</owlapi.version>
    <slf4j.version>2.0.11</slf4j.version>
    <errorprone.flags>-Xep:NullAway:ERROR -XepOpt:NullAway:AnnotatedPackages=org.glaux -XepOpt:NullAway:ExcludedFieldAnnotations=picocli.CommandLine.Parameters,picocli.CommandLine.Mixin,picocli.CommandLine.Spec,picocli.CommandLine.ParentCommand -Xep:EnumOrdinal:OFF -Xep:StringSplitter:OFF -Xep:MissingSummary:OFF</errorprone.flags>
  </properties>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>org.junit</groupId><artifactId>junit-bom</artifactId><version>5.14.5</version>
        <type>pom</type><scope>import</scope>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <dependencies>
    <!-- Beside the library jar. -->
    <dependency>
      <groupId>net.sourceforge.owlapi</groupId><artifactId>owlapi-distribution</artifactId><version>${owlapi.version}</version>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId><artifactId>slf4j-api</artifactId><version>${slf4j.version}</version>
    </dependency>
    <dependency>
      <groupId>org.jspecify</groupId><artifactId>jspecify</artifactId><version>1.0.0</version><scope>provided</scope>
    </dependency>

    <!-- Inside the library jar, relocated: each is also listed in the shade execution "library". -->
    <dependency>
      <groupId>com.carrotsearch</groupId><artifactId>hppc</artifactId><version>0.9.1</version>
    </dependency>
    <dependency>
      <groupId>dk.brics</groupId><artifactId>automaton</artifactId><version>1.12-4</version>
    </dependency>
    <dependency>
      <groupId>org.ow2.sat4j</groupId><artifactId>org.ow2.sat4j.core</artifactId><version>2.3.6</version>
    </dependency>
    <dependency>
      <groupId>org.ow2.sat4j</groupId><artifactId>org.ow2.sat4j.pb</artifactId><version>2.3.6</version>
    </dependency>
    <dependency>
      <groupId>com.google.code.gson</groupId><artifactId>gson</artifactId><version>2.13.2</version>
      <exclusions><exclusion><groupId>com.google.errorprone</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>

    <!-- Only in the command-line jar. -->
    <dependency>
      <groupId>info.picocli</groupId><artifactId>picocli</artifactId><version>4.7.7</version><optional>true</optional>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId><artifactId>slf4j-nop</artifactId><version>${slf4j.version}</version>
      <scope>runtime</scope><optional>true</optional>
    </dependency>

    <!-- Tests. -->
    <dependency>
      <groupId>org.junit.jupiter</groupId><artifactId>junit-jupiter</artifactId><scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.assertj</groupId><artifactId>assertj-core</artifactId><version>3.27.7</version><scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.mockito</groupId><artifactId>mockito-core</artifactId><version>5.20.0</version><scope>test</scope>
    </dependency>
    <dependency>
      <groupId>net.jqwik</groupId><artifactId>jqwik</artifactId><version>1.9.3</version><scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId><artifactId>archunit</artifactId><version>1.4.1</version><scope>test</scope>
    </dependency>

    <!-- Oracles and peers. They name OWL API version ranges that do not resolve, hence the exclusions. -->
    <dependency>
      <groupId>net.sourceforge.owlapi</groupId><artifactId>org.semanticweb.hermit</artifactId><version>1.4.5.456</version>
      <scope>test</scope>
      <exclusions>
        <exclusion><groupId>net.sourceforge.owlapi</groupId><artifactId>*</artifactId></exclusion>
        <exclusion><groupId>dk.brics.automaton</groupId><artifactId>*</artifactId></exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>net.sourceforge.owlapi</groupId><artifactId>jfact</artifactId><version>4.0.4</version><scope>test</scope>
      <exclusions><exclusion><groupId>net.sourceforge.owlapi</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
    <dependency>
      <groupId>io.github.liveontologies</groupId><artifactId>elk-owlapi</artifactId><version>0.6.0</version><scope>test</scope>
      <exclusions><exclusion><groupId>net.sourceforge.owlapi</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
  </dependencies>

  <build>
    <finalName>glaux</finalName>
    <plugins>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId><version>3.3.1</version>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId><version>3.14.1</version>
        <configuration><proc>none</proc></configuration>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId><version>3.5.4</version>
      </plugin>
    </plugins>
  </build>
</project>

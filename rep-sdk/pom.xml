<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.repmodel</groupId>
    <artifactId>rep-parent</artifactId>
    <version>1.1.0</version>
  </parent>
  <artifactId>rep-sdk</artifactId>
  <description>The facade that programs embed.</description>

  <properties>
    <module.name>org.repmodel.sdk</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.repmodel</groupId>
      <artifactId>rep-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.repmodel</groupId>
      <artifactId>rep-models</artifactId>
    </dependency>
    <dependency>
      <groupId>org.repmodel</groupId>
      <artifactId>rep-idmod</artifactId>
    </dependency>
    <dependency>
      <groupId>org.repmodel</groupId>
      <artifactId>rep-groupmod</artifactId>
    </dependency>
    <dependency>
      <groupId>org.repmodel</groupId>
      <artifactId>rep-estimators</artifactId>
    </dependency>
    <dependency>
      <groupId>org.repmodel</groupId>
      <artifactId>rep-io</artifactId>
    </dependency>
    <dependency>
      <groupId>org.repmodel</groupId>
      <artifactId>rep-metaanalysis</artifactId>
    </dependency>
    <dependency>
      <groupId>org.repmodel</groupId>
      <artifactId>rep-profile</artifactId>
    </dependency>
    <dependency>
      <groupId>org.repmodel</groupId>
      <artifactId>rep-socialaccuracy</artifactId>
    </dependency>
    <dependency>
      <groupId>com.google.inject</groupId>
      <artifactId>guice</artifactId>
    </dependency>
    <!-- Named here, or a consumer would get the old version that Guice asks for. -->
    <dependency>
      <groupId>com.google.guava</groupId>
      <artifactId>guava</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-rng-sampling</artifactId>
    </dependency>
    <dependency>
      <groupId>org.repmodel</groupId>
      <artifactId>rep-testkit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>

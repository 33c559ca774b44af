<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.photic</groupId>
    <artifactId>photic</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>photic-lab</artifactId>
  <description>Laboratory calibration: guided procedures, their tables and their reports.</description>

  <dependencies>
    <dependency>
      <groupId>org.photic</groupId>
      <artifactId>photic-instruments</artifactId>
    </dependency>
    <dependency>
      <groupId>org.photic</groupId>
      <artifactId>photic-testkit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>

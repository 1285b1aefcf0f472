<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.keywire</groupId>
    <artifactId>keywire</artifactId>
    <version>0.2.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>jpc-adapter</artifactId>
  <description>Puts Keywire in place of the JPC emulator's keyboard controller.</description>

  <dependencies>
    <dependency>
      <groupId>dev.keywire</groupId>
      <artifactId>machine-glue</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.keywire</groupId>
      <artifactId>test-support</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <argLine>-Djava.awt.headless=true</argLine>
          <!-- JPC logs every step of its BIOS. -->
          <redirectTestOutputToFile>true</redirectTestOutputToFile>
        </configuration>
        <executions>
          <!-- JPC picks its clock once for each JVM. -->
          <execution>
            <id>real-time</id>
            <goals>
              <goal>test</goal>
            </goals>
            <configuration>
              <groups>both-clocks</groups>
              <reportNameSuffix>real-time</reportNameSuffix>
              <systemPropertyVariables>
                <jpc.realTime>true</jpc.realTime>
              </systemPropertyVariables>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- In a profile, so that the installed POM is valid where jpc.jar is not set. -->
    <profile>
      <id>jpc</id>
      <activation>
        <property>
          <name>jpc.jar</name>
        </property>
      </activation>
      <dependencies>
        <dependency>
          <groupId>org.jpc</groupId>
          <artifactId>jpc</artifactId>
          <version>local</version>
          <scope>system</scope>
          <systemPath>${jpc.jar}</systemPath>
        </dependency>
      </dependencies>
    </profile>
  </profiles>
</project>

<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.rize</groupId>
    <artifactId>rize-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>rize-fuzz</artifactId>
  <description>Fuzzes Rize's own parsers with Jazzer. Without the profile "fuzz" it only compiles.</description>

  <properties>
    <maven.install.skip>true</maven.install.skip>
    <!-- Names with commas between them. -->
    <fuzz.targets>all</fuzz.targets>
    <!-- For each target. What one run has learnt is kept in target/fuzz for the next. -->
    <fuzz.seconds>60</fuzz.seconds>
    <!-- If not 0, each target starts afresh and gets so many inputs from a fixed seed, however long that takes. -->
    <fuzz.runs>0</fuzz.runs>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.rize</groupId>
      <artifactId>rize-cli</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.rize</groupId>
      <artifactId>rize-proxy</artifactId>
      <version>${project.version}</version>
    </dependency>
    <!-- A processor path alone does not order the reactor. -->
    <dependency>
      <groupId>dev.rize</groupId>
      <artifactId>rize-processor</artifactId>
      <version>${project.version}</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <annotationProcessorPaths combine.children="append">
            <path>
              <groupId>dev.rize</groupId>
              <artifactId>rize-processor</artifactId>
              <version>${project.version}</version>
            </path>
          </annotationProcessorPaths>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>fuzz</id>
      <dependencies>
        <dependency>
          <groupId>com.code-intelligence</groupId>
          <artifactId>jazzer</artifactId>
          <version>0.30.0</version>
          <scope>runtime</scope>
        </dependency>
      </dependencies>
      <build>
        <plugins>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>exec-maven-plugin</artifactId>
            <executions>
              <execution>
                <phase>verify</phase>
                <goals>
                  <goal>exec</goal>
                </goals>
                <configuration>
                  <executable>${java.home}/bin/java</executable>
                  <arguments>
                    <argument>-classpath</argument>
                    <classpath/>
                    <argument>dev.rize.fuzz.Campaign</argument>
                    <argument>${project.build.directory}/fuzz</argument>
                    <argument>${fuzz.targets}</argument>
                    <argument>${fuzz.seconds}</argument>
                    <argument>${fuzz.runs}</argument>
                  </arguments>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>

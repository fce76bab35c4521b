<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.rupiah</groupId>
    <artifactId>rupiah-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>rupiah-library-runs</artifactId>
  <name>Rupiah library runs</name>
  <description>Whole libraries, compiled by Rupiah and held against javac and their own tests.</description>

  <properties>
    <libraries>${project.build.directory}/libraries</libraries>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.rupiah</groupId>
      <artifactId>rupiah-cli</artifactId>
      <type>test-jar</type>
    </dependency>
    <dependency>
      <!-- For the runner of a library's tests. Failsafe itself stays with JUnit 5. -->
      <groupId>junit</groupId>
      <artifactId>junit</artifactId>
      <version>4.13.2</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <skipIfEmpty>true</skipIfEmpty>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <id>fetch-libraries</id>
            <phase>pre-integration-test</phase>
            <goals>
              <goal>copy</goal>
            </goals>
            <configuration>
              <outputDirectory>${libraries}</outputDirectory>
              <artifactItems>
                <artifactItem>
                  <groupId>org.apache.commons</groupId>
                  <artifactId>commons-lang3</artifactId>
                  <version>3.17.0</version>
                  <classifier>sources</classifier>
                </artifactItem>
                <artifactItem>
                  <groupId>org.apache.commons</groupId>
                  <artifactId>commons-collections4</artifactId>
                  <version>4.4</version>
                  <classifier>sources</classifier>
                </artifactItem>
                <artifactItem>
                  <groupId>org.apache.commons</groupId>
                  <artifactId>commons-collections4</artifactId>
                  <version>4.4</version>
                  <classifier>tests</classifier>
                </artifactItem>
                <!-- What the tests of commons-collections4 need, in the versions of its POM. -->
                <artifactItem>
                  <groupId>junit</groupId>
                  <artifactId>junit</artifactId>
                  <version>4.12</version>
                  <outputDirectory>${libraries}/collections-test-path</outputDirectory>
                </artifactItem>
                <artifactItem>
                  <groupId>org.hamcrest</groupId>
                  <artifactId>hamcrest-core</artifactId>
                  <version>1.3</version>
                  <outputDirectory>${libraries}/collections-test-path</outputDirectory>
                </artifactItem>
                <artifactItem>
                  <groupId>org.easymock</groupId>
                  <artifactId>easymock</artifactId>
                  <version>4.0.2</version>
                  <outputDirectory>${libraries}/collections-test-path</outputDirectory>
                </artifactItem>
                <artifactItem>
                  <groupId>org.objenesis</groupId>
                  <artifactId>objenesis</artifactId>
                  <version>3.0.1</version>
                  <outputDirectory>${libraries}/collections-test-path</outputDirectory>
                </artifactItem>
                <artifactItem>
                  <groupId>org.apache.commons</groupId>
                  <artifactId>commons-lang3</artifactId>
                  <version>3.9</version>
                  <outputDirectory>${libraries}/collections-test-path</outputDirectory>
                </artifactItem>
              </artifactItems>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <configuration>
          <systemPropertyVariables>
            <rupiah.libraries>${libraries}</rupiah.libraries>
          </systemPropertyVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>

<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.rupiah</groupId>
    <artifactId>rupiah-front-end</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>rupiah-cli</artifactId>
  <name>Rupiah command line</name>
  <description>The commands, and rupiah.jar: compiler, agent and runtime in one.</description>

  <properties>
    <!-- One line, because it becomes a manifest value. -->
    <javac.packages>jdk.compiler/com.sun.tools.javac.api jdk.compiler/com.sun.tools.javac.code jdk.compiler/com.sun.tools.javac.comp jdk.compiler/com.sun.tools.javac.file jdk.compiler/com.sun.tools.javac.jvm jdk.compiler/com.sun.tools.javac.main jdk.compiler/com.sun.tools.javac.model jdk.compiler/com.sun.tools.javac.parser jdk.compiler/com.sun.tools.javac.processing jdk.compiler/com.sun.tools.javac.resources jdk.compiler/com.sun.tools.javac.tree jdk.compiler/com.sun.tools.javac.util</javac.packages>
    <!-- Tests with this tag are left to the profile of the same name. -->
    <excludedGroups>libraries</excludedGroups>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.rupiah</groupId>
      <artifactId>rupiah-runtime</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.rupiah</groupId>
      <artifactId>rupiah-agent</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.rupiah</groupId>
      <artifactId>rupiah-compiler</artifactId>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
    </dependency>
    <dependency>
      <groupId>org.ow2.asm</groupId>
      <artifactId>asm</artifactId>
    </dependency>
    <dependency>
      <groupId>org.ow2.asm</groupId>
      <artifactId>asm-tree</artifactId>
    </dependency>
    <dependency>
      <groupId>org.ow2.asm</groupId>
      <artifactId>asm-util</artifactId>
    </dependency>
    <dependency>
      <groupId>com.google.code.gson</groupId>
      <artifactId>gson</artifactId>
      <version>2.15.0</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
      <version>2.23.0</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.google.guava</groupId>
      <artifactId>guava-testlib</artifactId>
      <version>33.8.0-jre</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <executions>
          <execution>
            <id>test-harness</id>
            <goals>
              <goal>test-jar</goal>
            </goals>
            <configuration>
              <includes>
                <include>dev/rupiah/testing/**</include>
              </includes>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>shade</goal>
            </goals>
            <configuration>
              <!-- The module's own jar stays unshaded, so that a second build starts from clean parts. -->
              <outputFile>${rupiah.jar}</outputFile>
              <createDependencyReducedPom>false</createDependencyReducedPom>
              <relocations>
                <relocation>
                  <pattern>org.objectweb.asm</pattern>
                  <shadedPattern>dev.rupiah.shaded.asm</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>picocli</pattern>
                  <shadedPattern>dev.rupiah.shaded.picocli</shadedPattern>
                </relocation>
              </relocations>
              <filters>
                <filter>
                  <artifact>*:*</artifact>
                  <excludes>
                    <exclude>module-info.class</exclude>
                    <exclude>META-INF/versions/**</exclude>
                  </excludes>
                </filter>
              </filters>
              <transformers>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ManifestResourceTransformer">
                  <mainClass>dev.rupiah.cli.Main</mainClass>
                  <manifestEntries>
                    <Implementation-Title>Rupiah</Implementation-Title>
                    <Premain-Class>dev.rupiah.agent.Agent</Premain-Class>
                    <Launcher-Agent-Class>dev.rupiah.cli.LauncherAgent</Launcher-Agent-Class>
                    <Can-Retransform-Classes>true</Can-Retransform-Classes>
                    <Add-Exports>${javac.packages}</Add-Exports>
                    <Add-Opens>${javac.packages}</Add-Opens>
                  </manifestEntries>
                </transformer>
              </transformers>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>libraries</id>
      <properties>
        <excludedGroups/>
      </properties>
    </profile>
  </profiles>
</project>

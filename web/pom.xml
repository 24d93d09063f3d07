<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.riddlewalk</groupId>
    <artifactId>riddlewalk</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>web</artifactId>
  <packaging>war</packaging>
  <description>The front door: the API, security, server set-up and packaging.</description>

  <properties>
    <payara.version>6.2025.10</payara.version>
  </properties>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>org.jboss.arquillian</groupId>
        <artifactId>arquillian-bom</artifactId>
        <version>1.10.2.Final</version>
        <type>pom</type>
        <scope>import</scope>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <dependencies>
    <dependency>
      <groupId>org.riddlewalk</groupId>
      <artifactId>poi-admin</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.riddlewalk</groupId>
      <artifactId>tour-planner</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.riddlewalk</groupId>
      <artifactId>distance-import</artifactId>
      <version>${project.version}</version>
    </dependency>
    <!-- Without it, the server's copy is loaded against the WAR's Jackson. -->
    <dependency>
      <groupId>com.fasterxml.jackson.module</groupId>
      <artifactId>jackson-module-jakarta-xmlbind-annotations</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>com.bucket4j</groupId>
      <artifactId>bucket4j_jdk17-core</artifactId>
      <version>8.21.0</version>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-jdk14</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.dataformat</groupId>
      <artifactId>jackson-dataformat-yaml</artifactId>
    </dependency>
    <dependency>
      <groupId>org.webjars</groupId>
      <artifactId>swagger-ui</artifactId>
      <version>5.35.1</version>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.eclipse.microprofile.metrics</groupId>
      <artifactId>microprofile-metrics-api</artifactId>
      <version>5.1.1</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.eclipse.microprofile.health</groupId>
      <artifactId>microprofile-health-api</artifactId>
      <version>4.0.1</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>fish.payara.extras</groupId>
      <artifactId>payara-micro</artifactId>
      <version>${payara.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.jboss.arquillian.junit5</groupId>
      <artifactId>arquillian-junit5-container</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>fish.payara.arquillian</groupId>
      <artifactId>arquillian-payara-micro-managed</artifactId>
      <version>3.1</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.microsoft.playwright</groupId>
      <artifactId>playwright</artifactId>
      <version>1.64.0</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.deque.html.axe-core</groupId>
      <artifactId>playwright</artifactId>
      <version>4.10.1</version>
      <scope>test</scope>
      <!-- Only its axe.min.js is used. -->
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>com.networknt</groupId>
      <artifactId>json-schema-validator</artifactId>
      <version>1.5.9</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>io.jenetics</groupId>
      <artifactId>jpx</artifactId>
      <version>3.2.1</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <version>1.5.0</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <finalName>riddlewalk</finalName>
    <plugins>
      <plugin>
        <artifactId>maven-war-plugin</artifactId>
        <configuration>
          <!-- The server supplies the Jakarta APIs; a second copy would clash with it. -->
          <packagingExcludes>WEB-INF/lib/jakarta.*.jar,WEB-INF/classes/org/riddlewalk/launcher/**</packagingExcludes>
          <recompressZippedFiles>false</recompressZippedFiles>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.1.0</version>
        <executions>
          <execution>
            <id>runnable-jar</id>
            <phase>package</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <!-- Merging keeps the Add-Opens of Payara's manifest. The move spares a server that runs from the old jar. -->
                <delete file="${project.build.directory}/riddlewalk.jar.part"/>
                <jar destfile="${project.build.directory}/riddlewalk.jar.part" compress="false" filesetmanifest="merge">
                  <manifest>
                    <attribute name="Main-Class" value="org.riddlewalk.launcher.Launcher"/>
                  </manifest>
                  <zipfileset src="${fish.payara.extras:payara-micro:jar}"/>
                  <fileset dir="${project.build.outputDirectory}" includes="org/riddlewalk/launcher/**"/>
                  <zipfileset file="${project.build.directory}/riddlewalk.war" prefix="org/riddlewalk/launcher"/>
                </jar>
                <move file="${project.build.directory}/riddlewalk.jar.part" tofile="${project.build.directory}/riddlewalk.jar"/>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <configuration>
          <argLine>-XX:TieredStopAtLevel=1</argLine>
          <!-- One class alone mostly waits for its server or browser. Each fork has a shared server of its own. -->
          <forkCount>2</forkCount>
          <!-- The long LauncherIT then comes first, and leaves no fork idle at the end. -->
          <runOrder>alphabetical</runOrder>
          <classesDirectory>${project.build.outputDirectory}</classesDirectory>
          <!-- For Arquillian. Paths are relative to this module. -->
          <systemPropertyVariables>
            <payara.microJar>${settings.localRepository}/fish/payara/extras/payara-micro/${payara.version}/payara-micro-${payara.version}.jar</payara.microJar>
            <payara.clusterEnabled>false</payara.clusterEnabled>
            <payara.consoleOutput>false</payara.consoleOutput>
            <payara.cmdOptions>-Xmx512m -XX:TieredStopAtLevel=1 -Driddlewalk.data.dir=target/arquillian-data -Driddlewalk.map.tiles=none</payara.cmdOptions>
            <payara.extraMicroOptions>--nohazelcast --disablephonehome --prebootcommandfile target/classes/org/riddlewalk/launcher/preboot.txt</payara.extraMicroOptions>
          </systemPropertyVariables>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>integration-test</goal>
              <goal>verify</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- For ./run benchmark. Test scope keeps it out of the WAR, and CI switches it on so that it is checked too. -->
    <profile>
      <id>benchmark</id>
      <activation>
        <property>
          <name>env.CI</name>
          <value>true</value>
        </property>
      </activation>
      <dependencies>
        <dependency>
          <groupId>ai.timefold.solver</groupId>
          <artifactId>timefold-solver-core</artifactId>
          <version>1.32.0</version>
          <scope>test</scope>
        </dependency>
      </dependencies>
      <build>
        <plugins>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>build-helper-maven-plugin</artifactId>
            <version>3.6.0</version>
            <executions>
              <execution>
                <goals>
                  <goal>add-test-source</goal>
                </goals>
                <configuration>
                  <sources>
                    <source>src/benchmark/java</source>
                  </sources>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-dependency-plugin</artifactId>
            <version>3.8.1</version>
            <executions>
              <execution>
                <phase>test-compile</phase>
                <goals>
                  <goal>build-classpath</goal>
                </goals>
                <configuration>
                  <outputFile>${project.build.directory}/benchmark.classpath</outputFile>
                  <regenerateFile>true</regenerateFile>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>

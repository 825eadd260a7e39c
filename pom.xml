<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>org.wavelets</groupId>
  <artifactId>wavelets-parent</artifactId>
  <version>1.1.0-SNAPSHOT</version>
  <packaging>pom</packaging>

  <name>Wavelets</name>
  <description>Wavelet analysis of time series: KNIME nodes, a command line and a Java library.</description>

  <licenses>
    <license>
      <name>Apache-2.0</name>
      <url>https://www.apache.org/licenses/LICENSE-2.0</url>
    </license>
  </licenses>

  <modules>
    <module>org.wavelets.core</module>
    <module>org.wavelets.analysis</module>
    <module>org.wavelets.cli</module>
    <module>releng/studies</module>
    <module>releng/benchmarks</module>
  </modules>

  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <project.reporting.outputEncoding>UTF-8</project.reporting.outputEncoding>
    <maven.compiler.release>17</maven.compiler.release>
    <maven.build.timestamp.format>yyyyMMddHHmm</maven.build.timestamp.format>
    <bundle.version>1.1.0.${maven.build.timestamp}</bundle.version>
    <!-- The checkout's root. Modules that lie deeper set it again. -->
    <root.directory>${project.basedir}/..</root.directory>

    <commons-math.version>3.6.1</commons-math.version>
    <echarts.version>5.3.1</echarts.version>
    <jfreechart.version>1.5.6</jfreechart.version>
    <tycho.version>3.0.5</tycho.version>
    <!-- Bundles left by an earlier `mvn install` must not stand in for this build's. -->
    <tycho.localArtifacts>ignore</tycho.localArtifacts>
  </properties>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>org.junit</groupId>
        <artifactId>junit-bom</artifactId>
        <version>5.13.4</version>
        <type>pom</type>
        <scope>import</scope>
      </dependency>
      <dependency>
        <groupId>net.jqwik</groupId>
        <artifactId>jqwik</artifactId>
        <version>1.9.3</version>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-clean-plugin</artifactId>
          <version>3.5.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-resources-plugin</artifactId>
          <version>3.3.1</version>
        </plugin>
        <plugin>
          <artifactId>maven-compiler-plugin</artifactId>
          <version>3.14.1</version>
          <configuration>
            <failOnWarning>true</failOnWarning>
            <parameters>true</parameters>
            <proc>none</proc>
            <compilerArgs>
              <arg>-Xlint:all,-path,-processing,-classfile</arg>
            </compilerArgs>
          </configuration>
        </plugin>
        <plugin>
          <artifactId>maven-surefire-plugin</artifactId>
          <version>3.5.4</version>
          <configuration>
            <!-- Whatever its name, a class with tests runs. -->
            <includes>
              <include>**/*.java</include>
            </includes>
            <forkCount>2</forkCount>
            <argLine>-Xmx2g -XX:+UseSerialGC -Djava.awt.headless=true</argLine>
            <systemPropertyVariables>
              <jqwik.database>${project.build.directory}/jqwik-database-${surefire.forkNumber}</jqwik.database>
              <jqwik.reporting.onlyfailures>true</jqwik.reporting.onlyfailures>
            </systemPropertyVariables>
          </configuration>
        </plugin>
        <plugin>
          <groupId>biz.aQute.bnd</groupId>
          <artifactId>bnd-maven-plugin</artifactId>
          <version>7.1.0</version>
          <extensions>true</extensions>
          <executions>
            <execution>
              <id>jar</id>
              <goals>
                <goal>jar</goal>
              </goals>
              <configuration>
                <bnd><![CDATA[
                  Bundle-Version: ${bundle.version}
                  Bundle-Vendor: Wavelets project
                  Bundle-RequiredExecutionEnvironment: JavaSE-17
                  -includeresource.legal: about_files/=${root.directory}/LICENSE, about_files/=${root.directory}/NOTICE
                  -noimportjava: true
                  -removeheaders: Private-Package
                ]]></bnd>
              </configuration>
            </execution>
          </executions>
        </plugin>
        <plugin>
          <artifactId>maven-jar-plugin</artifactId>
          <version>3.4.2</version>
        </plugin>
        <plugin>
          <artifactId>maven-source-plugin</artifactId>
          <version>3.3.1</version>
          <executions>
            <execution>
              <goals>
                <goal>jar-no-fork</goal>
              </goals>
            </execution>
          </executions>
        </plugin>
        <plugin>
          <artifactId>maven-shade-plugin</artifactId>
          <version>3.6.1</version>
        </plugin>
        <plugin>
          <artifactId>maven-dependency-plugin</artifactId>
          <version>3.8.1</version>
        </plugin>
        <plugin>
          <groupId>org.codehaus.mojo</groupId>
          <artifactId>exec-maven-plugin</artifactId>
          <version>3.5.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-install-plugin</artifactId>
          <version>3.1.4</version>
        </plugin>
        <plugin>
          <groupId>org.eclipse.tycho</groupId>
          <artifactId>tycho-maven-plugin</artifactId>
          <version>${tycho.version}</version>
        </plugin>
        <plugin>
          <groupId>org.eclipse.tycho</groupId>
          <artifactId>target-platform-configuration</artifactId>
          <version>${tycho.version}</version>
          <configuration>
            <!-- The target platform is each module's Maven dependencies, so no p2 repository is needed. -->
            <pomDependencies>consider</pomDependencies>
            <executionEnvironment>JavaSE-17</executionEnvironment>
            <environments>
              <environment>
                <os>linux</os>
                <ws>gtk</ws>
                <arch>x86_64</arch>
              </environment>
            </environments>
          </configuration>
        </plugin>
      </plugins>
    </pluginManagement>

    <plugins>
      <!-- Both checks run once, here, on the sources of every module. -->
      <plugin>
        <groupId>com.diffplug.spotless</groupId>
        <artifactId>spotless-maven-plugin</artifactId>
        <version>2.46.1</version>
        <inherited>false</inherited>
        <configuration>
          <lineEndings>UNIX</lineEndings>
          <java>
            <includes>
              <include>*/src/**/*.java</include>
              <include>releng/**/src/**/*.java</include>
            </includes>
            <excludes>
              <exclude>**/target/**</exclude>
            </excludes>
            <palantirJavaFormat>
              <version>2.80.0</version>
            </palantirJavaFormat>
          </java>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>check</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-checkstyle-plugin</artifactId>
        <version>3.6.0</version>
        <inherited>false</inherited>
        <configuration>
          <configLocation>releng/checkstyle.xml</configLocation>
          <sourceDirectories>
            <directory>${project.basedir}</directory>
          </sourceDirectories>
          <includes>*/src/**/*.java,releng/**/src/**/*.java</includes>
          <excludes>**/target/**</excludes>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>check</goal>
            </goals>
          </execution>
        </executions>
        <dependencies>
          <dependency>
            <groupId>com.puppycrawl.tools</groupId>
            <artifactId>checkstyle</artifactId>
            <version>12.3.1</version>
          </dependency>
        </dependencies>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>extension</id>
      <activation>
        <property>
          <name>!launcher</name>
        </property>
      </activation>
      <modules>
        <module>releng/knime-api</module>
        <module>releng/dialogs</module>
        <module>org.wavelets.knime</module>
        <module>releng/contracts</module>
        <module>org.wavelets.feature</module>
        <module>update-site</module>
        <module>releng/engine-tests</module>
      </modules>
    </profile>
    <profile>
      <!-- For the launcher scripts: no Tycho, no tests, and a directory that no other build writes to. -->
      <id>launcher</id>
      <activation>
        <property>
          <name>launcher</name>
        </property>
      </activation>
      <properties>
        <maven.test.skip>true</maven.test.skip>
        <maven.source.skip>true</maven.source.skip>
      </properties>
      <build>
        <directory>${project.basedir}/target/launcher</directory>
      </build>
    </profile>
  </profiles>
</project>

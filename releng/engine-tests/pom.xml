<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.wavelets</groupId>
    <artifactId>wavelets-parent</artifactId>
    <version>1.1.0-SNAPSHOT</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>engine-tests</artifactId>
  <name>Wavelets Engine Tests</name>
  <description>
    Installs the update site beside a KNIME installation and tests it in KNIME's engine. src/main is the launcher.
    src/engine holds the tests, which the launcher compiles against that installation. src/test needs no KNIME.
  </description>

  <properties>
    <root.directory>${project.basedir}/../..</root.directory>
    <maven.install.skip>true</maven.install.skip>
    <skipTests>false</skipTests>
    <!-- The folder that holds KNIME's plugins folder. Without one, the tests are left out. -->
    <knime.home/>
    <!-- A regular expression for the simple names of the classes to run. -->
    <engine.tests>.*Test</engine.tests>
    <!-- The zip of an earlier update site. If named, it is installed first, and the tests run on its update. -->
    <engine.update.from/>
    <!-- The table backend of the workflows that the tests create: row or columnar. -->
    <engine.backend>row</engine.backend>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.wavelets</groupId>
      <artifactId>update-site</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.wavelets</groupId>
      <artifactId>org.wavelets.cli</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.platform</groupId>
      <artifactId>junit-platform-launcher</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <id>junit</id>
            <phase>pre-integration-test</phase>
            <goals>
              <goal>copy-dependencies</goal>
            </goals>
            <configuration>
              <includeGroupIds>org.junit,org.opentest4j,org.apiguardian</includeGroupIds>
              <outputDirectory>${project.build.directory}/junit</outputDirectory>
              <stripVersion>true</stripVersion>
            </configuration>
          </execution>
          <execution>
            <!-- Eclipse's p2 director and publisher with all that they need. Later Tycho releases have no such zip. -->
            <id>p2</id>
            <phase>pre-integration-test</phase>
            <goals>
              <goal>unpack</goal>
            </goals>
            <configuration>
              <artifact>org.eclipse.tycho:tycho-bundles-external:2.7.5:zip</artifact>
              <outputDirectory>${project.build.directory}/p2</outputDirectory>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <executions>
          <execution>
            <id>engine-tests</id>
            <phase>integration-test</phase>
            <goals>
              <goal>exec</goal>
            </goals>
            <configuration>
              <skip>${skipTests}</skip>
              <executable>${java.home}/bin/java</executable>
              <arguments>
                <argument>-Dknime.home=${knime.home}</argument>
                <argument>-Dwavelets.tests=${engine.tests}</argument>
                <argument>-Dwavelets.update.from=${engine.update.from}</argument>
                <argument>-Dwavelets.backend=${engine.backend}</argument>
                <argument>-Dwavelets.project=${root.directory}</argument>
                <argument>-Dwavelets.site=${root.directory}/update-site/target/wavelets-update-site-${project.version}.zip</argument>
                <argument>-Dwavelets.cli=${root.directory}/org.wavelets.cli/target/wavelets.jar</argument>
                <argument>-Dwavelets.p2=${project.build.directory}/p2/plugins</argument>
                <argument>-Dwavelets.junit=${project.build.directory}/junit</argument>
                <argument>-Dwavelets.work=${project.build.directory}/work</argument>
                <argument>-classpath</argument>
                <argument>${project.build.outputDirectory}</argument>
                <argument>org.wavelets.engine.launch.EngineTests</argument>
              </arguments>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>knime-home-from-environment</id>
      <activation>
        <property>
          <name>env.KNIME_HOME</name>
        </property>
      </activation>
      <properties>
        <knime.home>${env.KNIME_HOME}</knime.home>
      </properties>
    </profile>
  </profiles>
</project>

<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <groupId>org.muxplan</groupId>
  <artifactId>benchmarks</artifactId>
  <version>1.0.0-SNAPSHOT</version>
  <packaging>pom</packaging>
  <description>
    Benchmarks over the command line's jars, run by ./build benchmarks. JMH is under the GPL with
    the Classpath Exception, so nothing that is shipped may depend on this project.
  </description>

  <properties>
    <jmh.version>1.37</jmh.version>
    <muxplan.lib>${project.basedir}/../releng/commandline/target/lib</muxplan.lib>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.openjdk.jmh</groupId>
      <artifactId>jmh-core</artifactId>
      <version>${jmh.version}</version>
    </dependency>
    <dependency>
      <groupId>org.openjdk.jmh</groupId>
      <artifactId>jmh-generator-annprocess</artifactId>
      <version>${jmh.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-clean-plugin</artifactId>
        <version>3.4.1</version>
      </plugin>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.1.0</version>
        <executions>
          <execution>
            <phase>compile</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <copy todir="target/lib" flatten="true">
                  <restrict>
                    <path refid="maven.compile.classpath"/>
                    <name name="*.jar"/>
                  </restrict>
                </copy>
                <copy todir="target/classes">
                  <fileset dir="src/main/java" excludes="**/*.java"/>
                  <fileset dir="src/main/resources" erroronmissingdir="false"/>
                </copy>
                <mkdir dir="target/classes"/>
                <javac srcdir="src/main/java" destdir="target/classes" release="17" encoding="UTF-8"
                    debug="true" includeantruntime="false">
                  <classpath>
                    <fileset dir="target/lib"/>
                    <fileset dir="${muxplan.lib}"/>
                  </classpath>
                  <compilerarg line="-processor org.openjdk.jmh.generators.BenchmarkProcessor"/>
                </javac>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>

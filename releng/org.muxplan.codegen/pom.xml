<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.muxplan</groupId>
    <artifactId>muxplan</artifactId>
    <version>1.0.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>

  <artifactId>org.muxplan.codegen</artifactId>
  <packaging>eclipse-plugin</packaging>
  <description>Checks that the generated model code is current, or with -Dcodegen=write rewrites it.</description>

  <properties>
    <codegen>check</codegen>
  </properties>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <phase>process-classes</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <java classname="org.muxplan.codegen.GenerateModel" classpathref="maven.compile.classpath"
                    jvm="${java.home}/bin/java" fork="true" failonerror="true">
                  <arg value="${codegen}"/>
                  <arg value="${root}"/>
                </java>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>

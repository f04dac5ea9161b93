<?xml version="1.0" encoding="UTF-8"?>
<!-- Compiles every bundle that eclipse-only.txt does not name into one jar, beside its libraries. -->
<project default="lib" basedir=".">
  <property name="bundles" location="../../bundles"/>
  <property name="classes" location="${output}/classes"/>
  <property name="solvers" value="META-INF/services/org.muxplan.queueing.Solver"/>
  <patternset id="headless" excludesfile="eclipse-only.txt"/>

  <target name="lib">
    <delete dir="${classes}"/>
    <delete dir="${output}/lib"/>
    <mkdir dir="${classes}"/>
    <javac srcdir="${bundles}" includes="*/src/**/*.java,*/src-gen/**/*.java" sourcepath=""
        destdir="${classes}" classpathref="maven.compile.classpath" release="17" encoding="UTF-8"
        debug="true" includeantruntime="false" createMissingPackageInfoClass="false">
      <patternset refid="headless"/>
    </javac>
    <copy todir="${classes}">
      <fileset dir="${bundles}" includes="*/src/,*/src-gen/,*/icons/" excludes="**/*.java">
        <patternset refid="headless"/>
      </fileset>
      <regexpmapper from="^[^/]+/(src/|src-gen/)?(.*)" to="\2" handledirsep="true"/>
    </copy>
    <copy todir="${classes}">
      <fileset dir="${bundles}" includes="*/META-INF/services/*"/>
      <regexpmapper from="^[^/]+/(.*)" to="\1" handledirsep="true"/>
    </copy>
    <concat destfile="${classes}/${solvers}" fixlastline="true">
      <sort>
        <fileset dir="${bundles}" includes="*/${solvers}"/>
      </sort>
    </concat>
    <jar destfile="${output}/lib/muxplan.jar" basedir="${classes}"/>
    <copy todir="${output}/lib" flatten="true">
      <restrict>
        <path refid="maven.compile.classpath"/>
        <name name="*.jar"/>
      </restrict>
    </copy>
  </target>
</project>

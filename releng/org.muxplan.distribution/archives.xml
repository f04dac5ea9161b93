<?xml version="1.0" encoding="UTF-8"?>
<!-- Packs each system's product with its start script, the command line and the examples. -->
<project default="archives" basedir=".">
  <property name="products" location="target/products/muxplan"/>
  <property name="shared" location="target/shared"/>

  <macrodef name="tarball">
    <attribute name="system"/>
    <attribute name="product"/>
    <sequential>
      <tar destfile="target/muxplan-@{system}.tar.gz" compression="gzip" longfile="posix">
        <tarfileset dir="@{product}" prefix="muxplan"/>
        <tarfileset dir="${shared}" prefix="muxplan"/>
        <tarfileset file="scripts/muxplan" prefix="muxplan" filemode="755"/>
      </tar>
    </sequential>
  </macrodef>

  <target name="archives">
    <!-- These list the build's own repositories, which p2 would offer to the user. -->
    <delete dir="${products}" includes="**/.settings/*.repository.prefs"/>
    <delete dir="${shared}"/>
    <copy todir="${shared}">
      <fileset dir="../.." includes="LICENSE,NOTICE,README.md,docs/,examples/"/>
      <fileset dir="../commandline/target" includes="lib/"/>
    </copy>
    <tarball system="linux-x86_64" product="${products}/linux/gtk/x86_64"/>
    <tarball system="macos-aarch64" product="${products}/macosx/cocoa/aarch64/Eclipse.app/Contents/Eclipse"/>
    <zip destfile="target/muxplan-windows-x86_64.zip">
      <zipfileset dir="${products}/win32/win32/x86_64" prefix="muxplan"/>
      <zipfileset dir="${shared}" prefix="muxplan"/>
      <zipfileset file="scripts/muxplan.cmd" prefix="muxplan"/>
    </zip>
  </target>
</project>

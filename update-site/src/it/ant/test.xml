<?xml version="1.0" encoding="UTF-8"?>
<!-- Installs an older build into a stock Eclipse, upgrades it, drives it, and uninstalls it. -->
<project name="test">
  <import file="../../main/ant/site.xml"/>
  <property name="it" location="target/it"/>
  <property name="eclipse" location="${it}/eclipse"/>
  <property name="feature" value="org.rwnt.feature.feature.group"/>
  <property name="old" value="v20000101-000000"/>

  <target name="test" depends="stock-eclipse,install-older,upgrade,use,uninstall"/>

  <target name="clean">
    <delete dir="${it}"/>
  </target>

  <target name="driver">
    <mkdir dir="${it}/driver"/>
    <javac srcdir="src/it/java" destdir="${it}/driver" release="17" encoding="UTF-8" debug="true"
           fork="true" includeantruntime="false">
      <compilerarg value="-proc:none"/>
      <classpath>
        <fileset dir="${eclipse.jars}"/>
        <fileset dir="target/driver-jars"/>
      </classpath>
    </javac>
    <jar destfile="${it}/bundles/plugins/driver.jar" manifest="src/it/p2/driver.MF">
      <fileset dir="${it}/driver"/>
      <fileset dir="src/it/resources"/>
      <fileset dir="target/driver-jars"/>
    </jar>
  </target>

  <target name="stock-eclipse" depends="clean,p2-tools,driver">
    <copy todir="${it}/bundles/plugins">
      <fileset dir="${eclipse.jars}" excludes="batik-*,xml-apis-ext.jar"/>
    </copy>
    <!-- Maven Central has Batik, which Eclipse's themes need, only as plain jars. -->
    <jar destfile="${it}/bundles/plugins/batik.jar" manifest="src/it/p2/batik.MF">
      <restrict>
        <archives><zips><fileset dir="${eclipse.jars}" includes="batik-*,xml-apis-ext.jar"/></zips></archives>
        <name name="org/*"/>
      </restrict>
    </jar>
    <publish source="${it}/bundles" repository="${it}/platform"/>
    <makeurl property="platform.url" file="${it}/platform"/>
    <p2 application="publisher.ProductPublisher">
      <arg value="-metadataRepository"/>
      <arg value="${platform.url}"/>
      <arg value="-artifactRepository"/>
      <arg value="${platform.url}"/>
      <arg value="-productFile"/>
      <arg file="src/it/p2/stock.product"/>
      <arg line="-append -flavor tooling -configs gtk.linux.x86_64"/>
    </p2>
    <director>
      <arg value="-repository"/>
      <arg value="${platform.url}"/>
      <arg line="-installIU stock.eclipse -profileProperties org.eclipse.update.install.features=true"/>
      <arg line="-p2.os linux -p2.ws gtk -p2.arch x86_64"/>
    </director>
    <expect-bundles count="0" matching="."/>
  </target>

  <target name="install-older">
    <site qualifier="${old}" zip="${it}/older.zip"/>
    <install zip="${it}/older.zip"/>
    <expect-bundles count="2" matching="${old}"/>
  </target>

  <!-- One operation that swaps the versions, as Eclipse's own wizard performs for an update. -->
  <target name="upgrade">
    <install zip="${site.zip}" options="-uninstallIU ${feature}"/>
    <expect-bundles count="2" matching="${qualifier}"/>
    <expect-bundles count="0" matching="${old}"/>
  </target>

  <target name="use">
    <drive suite="installed"/>
    <loadfile property="child" srcfile="${it}/results/child.pid"/>
    <fail message="The solver, process ${child}, outlived Eclipse">
      <condition><available file="/proc/${child}/cwd"/></condition>
    </fail>
    <!-- Closing can write to the log too, after the tests have read it. -->
    <fail message="The plug-in wrote to ${it}/workspace/.metadata/.log">
      <condition><resourcecontains resource="${it}/workspace/.metadata/.log" substring="org.rwnt"/></condition>
    </fail>
  </target>

  <target name="uninstall">
    <director><arg line="-uninstallIU ${feature}"/></director>
    <expect-bundles count="0" matching="."/>
    <drive suite="uninstalled"/>
  </target>

  <macrodef name="director">
    <element name="request" implicit="true"/>
    <sequential>
      <p2 application="director">
        <arg value="-destination"/>
        <arg file="${eclipse}"/>
        <arg line="-profile stock"/>
        <request/>
      </p2>
    </sequential>
  </macrodef>

  <!-- The zip is the only repository, so whatever else the feature needs must be installed already. -->
  <macrodef name="install">
    <attribute name="zip"/>
    <attribute name="options" default=""/>
    <sequential>
      <local name="url"/>
      <makeurl property="url" file="@{zip}"/>
      <director>
        <arg value="-repository"/>
        <arg value="jar:${url}!/"/>
        <arg line="-installIU ${feature} @{options}"/>
      </director>
    </sequential>
  </macrodef>

  <macrodef name="expect-bundles">
    <attribute name="count"/>
    <attribute name="matching"/>
    <sequential>
      <fail message="Eclipse should have @{count} org.rwnt bundles whose version matches @{matching}">
        <condition>
          <resourcecount when="ne" count="@{count}">
            <restrict>
              <tokens>
                <file file="${eclipse}/configuration/org.eclipse.equinox.simpleconfigurator/bundles.info"/>
              </tokens>
              <name regex="^org\.rwnt\.\w+,[^,]*@{matching}"/>
            </restrict>
          </resourcecount>
        </condition>
      </fail>
    </sequential>
  </macrodef>

  <!-- Eclipse exits with 0 whatever the tests did, so the verdict is the driver's summary file. -->
  <macrodef name="drive">
    <attribute name="suite"/>
    <sequential>
      <local name="launcher"/>
      <local name="summary"/>
      <pathconvert property="launcher">
        <fileset dir="${eclipse}/plugins" includes="org.eclipse.equinox.launcher_*.jar"/>
      </pathconvert>
      <mkdir dir="${it}/results"/>
      <delete file="${it}/results/@{suite}.txt"/>
      <exec executable="xvfb-run" failonerror="true" taskname="eclipse">
        <env key="HOME" file="${it}/home"/>
        <env key="GDK_BACKEND" value="x11"/>
        <env key="NO_AT_BRIDGE" value="1"/>
        <env key="LC_ALL" value="C.UTF-8"/>
        <arg line="--auto-servernum --server-args '-screen 0 1280x900x24 -nolisten tcp'"/>
        <arg line="timeout --kill-after 20 1200"/>
        <arg file="${java.home}/bin/java"/>
        <arg line="-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Xmx1g"/>
        <arg value="-Duser.home=${it}/home"/>
        <arg value="-Ddriver.suite=@{suite}"/>
        <arg value="-Ddriver.results=${it}/results"/>
        <arg value="-Ddriver.examples=${basedir}/../examples"/>
        <arg value="-jar"/>
        <arg file="${launcher}"/>
        <arg value="-nosplash"/>
        <arg value="-data"/>
        <arg file="${it}/workspace"/>
        <arg value="-pluginCustomization"/>
        <arg file="src/it/p2/preferences.ini"/>
      </exec>
      <loadfile property="summary" srcfile="${it}/results/@{suite}.txt" encoding="UTF-8"/>
      <echo level="info" message="${summary}"/>
      <fail message="The @{suite} tests failed. Screenshots are in ${it}/results.">
        <condition>
          <not><matches string="${summary}" pattern="^[1-9][0-9]* passed, 0 failed\n"/></not>
        </condition>
      </fail>
    </sequential>
  </macrodef>
</project>

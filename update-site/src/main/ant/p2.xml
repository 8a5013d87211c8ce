<?xml version="1.0" encoding="UTF-8"?>
<!-- Runs p2's applications, with no display, from the Eclipse jars that Maven has copied. -->
<project name="p2">
  <property name="eclipse.jars" location="target/eclipse-jars"/>
  <property name="tools" location="target/p2-tools"/>

  <target name="p2-tools">
    <delete dir="${tools}"/>
    <pathconvert property="tools.bundles" pathsep=",">
      <fileset dir="${eclipse.jars}">
        <include name="org.eclipse.equinox.*.jar"/>
        <include name="org.eclipse.core.contenttype.jar"/>
        <include name="org.eclipse.core.jobs.jar"/>
        <include name="org.eclipse.ecf*.jar"/>
        <include name="org.eclipse.osgi.compatibility.state.jar"/>
        <include name="org.osgi.*.jar"/>
        <include name="org.ow2.sat4j.*.jar"/>
        <include name="bc*.jar"/>
        <include name="xz.jar"/>
        <exclude name="org.eclipse.equinox.launcher.jar"/>
      </fileset>
      <chainedmapper>
        <flattenmapper/>
        <globmapper from="*" to="reference:file:*"/>
      </chainedmapper>
    </pathconvert>
    <mkdir dir="${tools}"/>
    <propertyfile file="${tools}/config.ini">
      <entry key="osgi.bundles"
             value="${tools.bundles},reference:file:org.apache.felix.scr.jar@2:start,reference:file:org.eclipse.core.runtime.jar@start"/>
      <entry key="osgi.framework" value="file:${eclipse.jars}/org.eclipse.osgi.jar"/>
      <entry key="osgi.framework.extensions" value="reference:file:org.eclipse.osgi.compatibility.state.jar"/>
      <entry key="eclipse.p2.data.area" value="@config.dir/p2"/>
      <entry key="eclipse.p2.mirrors" value="false"/>
    </propertyfile>
  </target>

  <macrodef name="p2">
    <attribute name="application"/>
    <element name="arguments" implicit="true"/>
    <sequential>
      <java jar="${eclipse.jars}/org.eclipse.equinox.launcher.jar" fork="true" failonerror="true" taskname="p2">
        <jvmarg line="-XX:TieredStopAtLevel=1 -XX:+UseSerialGC"/>
        <sysproperty key="user.home" file="${tools}"/>
        <arg line="-nosplash -data @none -application org.eclipse.equinox.p2.@{application}"/>
        <arg value="-install"/>
        <arg file="${eclipse.jars}"/>
        <arg value="-configuration"/>
        <arg file="${tools}"/>
        <arguments/>
      </java>
    </sequential>
  </macrodef>

  <!-- Makes a repository of the jars in the source's plugins and features folders. -->
  <macrodef name="publish">
    <attribute name="source"/>
    <attribute name="repository"/>
    <sequential>
      <local name="url"/>
      <makeurl property="url" file="@{repository}" validate="false"/>
      <delete dir="@{repository}"/>
      <p2 application="publisher.FeaturesAndBundlesPublisher">
        <arg value="-source"/>
        <arg file="@{source}"/>
        <arg value="-metadataRepository"/>
        <arg value="${url}"/>
        <arg value="-artifactRepository"/>
        <arg value="${url}"/>
        <arg line="-metadataRepositoryName rwnt -artifactRepositoryName rwnt -publishArtifacts"/>
      </p2>
    </sequential>
  </macrodef>
</project>

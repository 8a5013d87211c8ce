<?xml version="1.0" encoding="UTF-8"?>
<!-- Builds the zipped p2 repository. Maven sets version, qualifier and plugin.jar. -->
<project name="site">
  <import file="p2.xml"/>
  <property name="command.lib" location="../cli/target/lib"/>
  <property name="site.zip" location="target/rwnt-update-site-${version}.zip"/>

  <target name="site" depends="p2-tools">
    <site qualifier="${qualifier}" zip="${site.zip}"/>
  </target>

  <!-- The jars of the rwnt command, unpacked on installation so that a child process can run them.
       The bundle sees nothing of Eclipse. So its Xtext and EMF run stand-alone, with registries of
       their own, and can neither disturb nor be disturbed by an installed Xtext. -->
  <macrodef name="runtime-bundle">
    <attribute name="version"/>
    <attribute name="jar"/>
    <sequential>
      <local name="class.path"/>
      <pathconvert property="class.path" pathsep=",">
        <sort>
          <fileset dir="${command.lib}" includes="*.jar" excludes="ortools-*.jar"/>
        </sort>
        <chainedmapper>
          <flattenmapper/>
          <globmapper from="*" to="lib/*"/>
        </chainedmapper>
      </pathconvert>
      <jar destfile="@{jar}" compress="false" manifest="src/main/p2/runtime.MF">
        <zipfileset dir="${command.lib}" includes="*.jar" prefix="lib"/>
        <manifest>
          <attribute name="Bundle-Version" value="@{version}"/>
          <attribute name="Bundle-ClassPath" value="${class.path}"/>
        </manifest>
      </jar>
    </sequential>
  </macrodef>

  <macrodef name="site">
    <attribute name="qualifier"/>
    <attribute name="zip"/>
    <sequential>
      <local name="full"/>
      <local name="work"/>
      <local name="repository.url"/>
      <local name="category.url"/>
      <loadresource property="full">
        <string value="${version}.@{qualifier}"/>
        <filterchain><replacestring from="-SNAPSHOT" to=""/></filterchain>
      </loadresource>
      <property name="work" location="target/site-work"/>
      <delete dir="${work}"/>

      <runtime-bundle version="${full}" jar="${work}/plugins/runtime.jar"/>
      <!-- The two bundles share internal classes, so they fit only if they are of one build. -->
      <unzip src="${plugin.jar}" dest="${work}"><patternset includes="META-INF/MANIFEST.MF"/></unzip>
      <replace file="${work}/META-INF/MANIFEST.MF" failOnNoReplacements="true" token="org.rwnt.runtime,"
               value='org.rwnt.runtime;bundle-version="[${full},${full}]",'/>
      <jar destfile="${work}/plugins/ui.jar" manifest="${work}/META-INF/MANIFEST.MF">
        <zipfileset src="${plugin.jar}"/>
        <manifest><attribute name="Bundle-Version" value="${full}"/></manifest>
      </jar>
      <copy file="src/main/p2/feature.xml" todir="${work}">
        <filterset><filter token="version" value="${full}"/></filterset>
      </copy>
      <zip destfile="${work}/features/feature.jar" basedir="${work}" includes="feature.xml"/>
      <publish source="${work}" repository="${work}/repository"/>

      <makeurl property="repository.url" file="${work}/repository"/>
      <makeurl property="category.url" file="src/main/p2/category.xml"/>
      <p2 application="publisher.CategoryPublisher">
        <arg value="-metadataRepository"/>
        <arg value="${repository.url}"/>
        <arg value="-categoryDefinition"/>
        <arg value="${category.url}"/>
        <arg line="-categoryQualifier org.rwnt"/>
      </p2>
      <!-- A publisher that finds nothing to do still exits with 0. -->
      <fail message="p2 did not publish the category and both bundles">
        <condition>
          <not>
            <and>
              <resourcecontains resource="${work}/repository/content.xml" substring="org.eclipse.equinox.p2.type.category"/>
              <available file="${work}/repository/plugins/org.rwnt.ui_${full}.jar"/>
              <available file="${work}/repository/plugins/org.rwnt.runtime_${full}.jar"/>
            </and>
          </not>
        </condition>
      </fail>

      <delete file="@{zip}"/>
      <zip destfile="@{zip}" basedir="${work}/repository" compress="false"/>
      <delete dir="${work}"/>
    </sequential>
  </macrodef>
</project>

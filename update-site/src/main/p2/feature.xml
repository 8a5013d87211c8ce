<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.rwnt.feature" version="@version@" label="rwnt" provider-name="rwnt">
  <description>Edit and solve rwnt models: robust order acceptance and scheduling on one machine. The solver is included.</description>
  <plugin id="org.rwnt.ui" version="@version@" unpack="false"/>
  <plugin id="org.rwnt.runtime" version="@version@" unpack="true"/>
</feature>

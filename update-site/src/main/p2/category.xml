<?xml version="1.0" encoding="UTF-8"?>
<site>
  <category-def name="scheduling" label="rwnt">
    <description>Robust order acceptance and scheduling on one machine</description>
  </category-def>
  <feature id="org.rwnt.feature" version="0.0.0">
    <category name="scheduling"/>
  </feature>
</site>

<?xml version="1.0" encoding="UTF-8"?>
<knimeNode xmlns="http://knime.org/node/v4.1" type="Source" icon="">
  <name>Test Table</name>
  <shortDescription>Feeds a test's table into a workflow.</shortDescription>
  <fullDescription>
    <intro>Feeds a test's table into a workflow.</intro>
  </fullDescription>
  <ports>
    <outPort index="0" name="Table">The test's table.</outPort>
  </ports>
</knimeNode>

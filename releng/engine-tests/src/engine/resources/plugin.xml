<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="tests" point="org.eclipse.core.runtime.applications">
    <application>
      <run class="org.wavelets.engine.harness.TestApplication"/>
    </application>
  </extension>
  <extension point="org.knime.workbench.repository.nodes">
    <node category-path="/" factory-class="org.wavelets.engine.harness.FeedNodeFactory"/>
  </extension>
</plugin>

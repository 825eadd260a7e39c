<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.knime.workbench.repository.categories">
    <category
        level-id="wavelets"
        path="/"
        name="Wavelets"
        description="Time series by time and period: spectra, lead and lag, and long memory"
        icon="icons/wavelets.png"/>
    <category
        level-id="changes"
        path="/wavelets"
        name="Changes"
        description="When did a series change, and how?"
        icon="icons/wavelets.png"/>
    <category
        level-id="cycles"
        path="/wavelets"
        after="changes"
        name="Cycles"
        description="Which periods matter, and when?"
        icon="icons/wavelets.png"/>
    <category
        level-id="lead-lag"
        path="/wavelets"
        after="cycles"
        name="Lead and Lag"
        description="Are two series linked, and which leads?"
        icon="icons/wavelets.png"/>
    <category
        level-id="memory"
        path="/wavelets"
        after="lead-lag"
        name="Long Memory"
        description="How slowly do shocks fade?"
        icon="icons/wavelets.png"/>
  </extension>
  <extension point="org.knime.workbench.repository.nodes">
    <node
        category-path="/wavelets/changes"
        factory-class="org.wavelets.knime.changepoints.ChangePointsNodeFactory"/>
    <node
        category-path="/wavelets/changes"
        after="org.wavelets.knime.changepoints.ChangePointsNodeFactory"
        factory-class="org.wavelets.knime.monitor.MonitorNodeFactory"/>
    <node
        category-path="/wavelets/changes"
        after="org.wavelets.knime.monitor.MonitorNodeFactory"
        factory-class="org.wavelets.knime.lswspectrum.LswSpectrumNodeFactory"/>
    <node
        category-path="/wavelets/changes"
        after="org.wavelets.knime.lswspectrum.LswSpectrumNodeFactory"
        factory-class="org.wavelets.knime.haarfisz.HaarFiszNodeFactory"/>
    <node
        category-path="/wavelets/cycles"
        factory-class="org.wavelets.knime.scalogram.ScalogramNodeFactory"/>
    <node
        category-path="/wavelets/cycles"
        after="org.wavelets.knime.scalogram.ScalogramNodeFactory"
        factory-class="org.wavelets.knime.variance.VarianceNodeFactory"/>
    <node
        category-path="/wavelets/cycles"
        after="org.wavelets.knime.variance.VarianceNodeFactory"
        factory-class="org.wavelets.knime.decompose.DecomposeNodeFactory"/>
    <node
        category-path="/wavelets/cycles"
        after="org.wavelets.knime.decompose.DecomposeNodeFactory"
        factory-class="org.wavelets.knime.periodogram.PeriodogramNodeFactory"/>
    <node
        category-path="/wavelets/lead-lag"
        factory-class="org.wavelets.knime.leadlag.LeadLagNodeFactory"/>
    <node
        category-path="/wavelets/lead-lag"
        after="org.wavelets.knime.leadlag.LeadLagNodeFactory"
        factory-class="org.wavelets.knime.coherencemap.CoherenceMapNodeFactory"/>
    <node
        category-path="/wavelets/lead-lag"
        after="org.wavelets.knime.coherencemap.CoherenceMapNodeFactory"
        factory-class="org.wavelets.knime.hilbertcoherence.HilbertCoherenceNodeFactory"/>
    <node
        category-path="/wavelets/lead-lag"
        after="org.wavelets.knime.hilbertcoherence.HilbertCoherenceNodeFactory"
        factory-class="org.wavelets.knime.correlation.CorrelationNodeFactory"/>
    <node
        category-path="/wavelets/memory"
        factory-class="org.wavelets.knime.longmemory.LongMemoryNodeFactory"/>
    <node
        category-path="/wavelets/memory"
        after="org.wavelets.knime.longmemory.LongMemoryNodeFactory"
        factory-class="org.wavelets.knime.logvolatility.LogVolatilityNodeFactory"/>
    <node
        category-path="/wavelets"
        factory-class="org.wavelets.knime.simulate.SimulateNodeFactory"/>
  </extension>
</plugin>

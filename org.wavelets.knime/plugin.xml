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
  </extension>
  <extension point="org.knime.workbench.repository.nodes">
    <node
        category-path="/wavelets"
        factory-class="org.wavelets.knime.periodogram.PeriodogramNodeFactory"/>
    <node
        category-path="/wavelets"
        after="org.wavelets.knime.periodogram.PeriodogramNodeFactory"
        factory-class="org.wavelets.knime.haarfisz.HaarFiszNodeFactory"/>
    <node
        category-path="/wavelets"
        after="org.wavelets.knime.haarfisz.HaarFiszNodeFactory"
        factory-class="org.wavelets.knime.lswspectrum.LswSpectrumNodeFactory"/>
    <node
        category-path="/wavelets"
        after="org.wavelets.knime.lswspectrum.LswSpectrumNodeFactory"
        factory-class="org.wavelets.knime.leadlag.LeadLagNodeFactory"/>
    <node
        category-path="/wavelets"
        after="org.wavelets.knime.leadlag.LeadLagNodeFactory"
        factory-class="org.wavelets.knime.hilbertcoherence.HilbertCoherenceNodeFactory"/>
    <node
        category-path="/wavelets"
        after="org.wavelets.knime.hilbertcoherence.HilbertCoherenceNodeFactory"
        factory-class="org.wavelets.knime.longmemory.LongMemoryNodeFactory"/>
    <node
        category-path="/wavelets"
        after="org.wavelets.knime.longmemory.LongMemoryNodeFactory"
        factory-class="org.wavelets.knime.logvolatility.LogVolatilityNodeFactory"/>
    <node
        category-path="/wavelets"
        after="org.wavelets.knime.logvolatility.LogVolatilityNodeFactory"
        factory-class="org.wavelets.knime.variance.VarianceNodeFactory"/>
    <node
        category-path="/wavelets"
        after="org.wavelets.knime.variance.VarianceNodeFactory"
        factory-class="org.wavelets.knime.correlation.CorrelationNodeFactory"/>
    <node
        category-path="/wavelets"
        after="org.wavelets.knime.correlation.CorrelationNodeFactory"
        factory-class="org.wavelets.knime.decompose.DecomposeNodeFactory"/>
    <node
        category-path="/wavelets"
        after="org.wavelets.knime.decompose.DecomposeNodeFactory"
        factory-class="org.wavelets.knime.simulate.SimulateNodeFactory"/>
  </extension>
</plugin>

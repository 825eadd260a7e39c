<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.wavelets.feature">
    <category name="wavelets"/>
  </feature>
  <bundle id="org.wavelets.core.source"/>
  <bundle id="org.wavelets.analysis.source"/>
  <bundle id="org.wavelets.knime.source"/>
  <category-def name="wavelets" label="Wavelets">
    <description>Wavelet analysis of time series.</description>
  </category-def>
</site>

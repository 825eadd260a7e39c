<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.wavelets.feature">
    <category name="wavelets"/>
  </feature>
  <category-def name="wavelets" label="Wavelets">
    <description>Wavelet analysis of time series.</description>
  </category-def>
</site>

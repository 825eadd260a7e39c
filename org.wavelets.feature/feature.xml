<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.wavelets.feature" label="Wavelets for KNIME" version="1.1.0.qualifier" provider-name="Wavelets project">
  <description>
    Wavelet analysis of time series: how variance, correlation, lead and lag change with time and period, and how long a series remembers.
  </description>

  <copyright>
    Copyright the Wavelets project authors.
  </copyright>

  <license url="https://www.apache.org/licenses/LICENSE-2.0">
This extension is under the Apache License, Version 2.0: https://www.apache.org/licenses/LICENSE-2.0

The bundle org.wavelets.analysis contains an unmodified copy of JFreeChart, which is under the GNU Lesser General Public License, version 2.1 or later: https://www.gnu.org/licenses/old-licenses/lgpl-2.1.html

It also contains Apache ECharts (Apache-2.0), which includes ZRender and parts of d3 (BSD-3-Clause).

The licences and the notices are in that bundle's about_files folder, and at the top of the update site.
  </license>

  <requires>
    <import plugin="org.knime.core" version="5.8.0" match="compatible"/>
    <import plugin="org.knime.core.ui" version="5.8.0" match="compatible"/>
  </requires>

  <plugin id="org.wavelets.core" version="0.0.0" unpack="false"/>
  <plugin id="org.wavelets.analysis" version="0.0.0" unpack="false"/>
  <plugin id="org.wavelets.knime" version="0.0.0" unpack="false"/>
</feature>

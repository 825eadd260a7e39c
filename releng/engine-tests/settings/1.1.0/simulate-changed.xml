<?xml version="1.0" encoding="UTF-8"?>
<config xmlns="http://www.knime.org/2008/09/XMLConfig" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.knime.org/2008/09/XMLConfig http://www.knime.org/XMLConfig_2008_09.xsd" key="model">
    <entry key="plot" type="xboolean" value="false"/>
    <entry key="process" type="xstring" value="fgn"/>
    <entry key="wavelet" type="xstring" value="d4"/>
    <config key="spectrum-column">
        <entry key="array-size" type="xint" value="2"/>
        <entry key="0" type="xstring" value="last"/>
        <entry key="1" type="xstring" value="first"/>
    </config>
    <entry key="d" type="xdouble" value="0.25"/>
    <entry key="innovation-variance" type="xdouble" value="2.0"/>
    <entry key="noise-variance" type="xdouble" value="0.5"/>
    <entry key="delay" type="xint" value="-3"/>
    <entry key="gain" type="xdouble" value="1.5"/>
    <entry key="signal-to-noise" type="xdouble" value="3.0"/>
    <entry key="persistence" type="xdouble" value="0.6"/>
    <entry key="noise-persistence" type="xdouble" value="-0.2"/>
    <entry key="length" type="xint" value="100"/>
    <entry key="paths" type="xint" value="2"/>
    <entry key="seed" type="xlong" value="5000000000"/>
    <entry key="ar" type="xstring" value="0.5,-0.2"/>
    <entry key="ma" type="xstring" value="0.3"/>
    <entry key="hurst" type="xdouble" value="0.7"/>
</config>

<?xml version="1.0" encoding="UTF-8"?>
<config xmlns="http://www.knime.org/2008/09/XMLConfig" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.knime.org/2008/09/XMLConfig http://www.knime.org/XMLConfig_2008_09.xsd" key="model">
    <entry key="plot" type="xboolean" value="false"/>
    <entry key="time" type="xstring" value="day"/>
    <entry key="date-order" type="xstring" value="day-first"/>
    <config key="group">
        <entry key="array-size" type="xint" value="1"/>
        <entry key="0" type="xstring" value="share"/>
    </config>
    <config key="column">
        <entry key="array-size" type="xint" value="2"/>
        <entry key="0" type="xstring" value="first"/>
        <entry key="1" type="xstring" value="last"/>
    </config>
    <entry key="prepare" type="xstring" value="log-return"/>
    <entry key="gaps" type="xstring" value="fail"/>
    <entry key="method" type="xstring" value="robust"/>
    <entry key="noise-variance" type="xstring" value="given"/>
    <entry key="given-noise-variance" type="xdouble" value="0.01"/>
    <entry key="wavelet" type="xstring" value="d4"/>
    <entry key="min-level" type="xint" value="1"/>
    <entry key="max-level" type="xint" value="5"/>
    <entry key="confidence" type="xdouble" value="0.9"/>
    <entry key="running" type="xboolean" value="true"/>
    <entry key="window" type="xint" value="200"/>
    <entry key="causal" type="xboolean" value="true"/>
</config>

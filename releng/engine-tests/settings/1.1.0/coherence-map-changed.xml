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
    <entry key="reference" type="xstring" value="top"/>
    <entry key="min-period" type="xdouble" value="3.0"/>
    <entry key="max-period" type="xdouble" value="24.0"/>
    <entry key="voices" type="xint" value="3"/>
    <entry key="trend" type="xstring" value="remove"/>
    <entry key="cells" type="xboolean" value="true"/>
    <entry key="confidence" type="xdouble" value="0.9"/>
    <entry key="pointwise" type="xboolean" value="true"/>
</config>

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
    <config key="kind">
        <entry key="array-size" type="xint" value="2"/>
        <entry key="0" type="xstring" value="level"/>
        <entry key="1" type="xstring" value="variance"/>
    </config>
    <entry key="sensitivity" type="xdouble" value="1.5"/>
    <entry key="min-segment" type="xint" value="12"/>
</config>

<?xml version="1.0" encoding="UTF-8"?>
<config xmlns="http://www.knime.org/2008/09/XMLConfig" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.knime.org/2008/09/XMLConfig http://www.knime.org/XMLConfig_2008_09.xsd" key="model">
    <entry key="plot" type="xboolean" value="true"/>
    <entry key="time" type="xstring" value="&lt;none&gt;"/>
    <entry key="date-order" type="xstring" value="auto"/>
    <config key="group">
        <entry key="array-size" type="xint" value="0"/>
    </config>
    <config key="column">
        <entry key="array-size" type="xint" value="0"/>
    </config>
    <entry key="prepare" type="xstring" value="none"/>
    <entry key="gaps" type="xstring" value="auto"/>
    <config key="kind">
        <entry key="array-size" type="xint" value="0"/>
    </config>
    <entry key="sensitivity" type="xdouble" value="1.0"/>
    <entry key="min-segment" type="xint" value="4"/>
</config>

<?xml version="1.0" encoding="UTF-8"?>
<config xmlns="http://www.knime.org/2008/09/XMLConfig" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.knime.org/2008/09/XMLConfig http://www.knime.org/XMLConfig_2008_09.xsd" key="model">
    <entry key="time" type="xstring" value="day"/>
    <config key="group">
        <entry key="array-size" type="xint" value="1"/>
        <entry key="0" type="xstring" value="share"/>
    </config>
    <entry key="reference-group" type="xstring" value="A"/>
    <entry key="sampling-interval" type="xstring" value="1 day"/>
    <entry key="plot-group" type="xstring" value="B"/>
    <entry key="plot-series" type="xstring" value="last"/>
    <config key="column">
        <entry key="array-size" type="xint" value="2"/>
        <entry key="0" type="xstring" value="first"/>
        <entry key="1" type="xstring" value="last"/>
    </config>
    <entry key="missing" type="xstring" value="none"/>
    <entry key="season" type="xstring" value="none"/>
</config>

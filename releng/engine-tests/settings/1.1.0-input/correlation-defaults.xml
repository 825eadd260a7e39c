<?xml version="1.0" encoding="UTF-8"?>
<config xmlns="http://www.knime.org/2008/09/XMLConfig" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.knime.org/2008/09/XMLConfig http://www.knime.org/XMLConfig_2008_09.xsd" key="model">
    <entry key="reference-group" type="xstring" value=""/>
    <config key="time-parts">
        <entry key="array-size" type="xint" value="0"/>
    </config>
    <entry key="repeats" type="xstring" value="fail"/>
    <entry key="sampling-interval" type="xstring" value=""/>
    <entry key="sampling-rate" type="xstring" value=""/>
    <entry key="missing" type="xstring" value=""/>
    <entry key="season" type="xstring" value=""/>
</config>

<?xml version="1.0" encoding="UTF-8"?>
<config xmlns="http://www.knime.org/2008/09/XMLConfig" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.knime.org/2008/09/XMLConfig http://www.knime.org/XMLConfig_2008_09.xsd" key="model">
    <entry key="time" type="xstring" value="day"/>
    <config key="time-parts">
        <entry key="array-size" type="xint" value="1"/>
        <entry key="0" type="xstring" value="hour"/>
    </config>
    <entry key="repeats" type="xstring" value="mean"/>
    <entry key="sampling-rate" type="xstring" value="250"/>
    <entry key="missing" type="xstring" value="-200,-1"/>
    <entry key="season" type="xstring" value="7,auto"/>
</config>

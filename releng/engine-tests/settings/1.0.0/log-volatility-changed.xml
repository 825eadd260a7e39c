<?xml version="1.0" encoding="UTF-8"?>
<config xmlns="http://www.knime.org/2008/09/XMLConfig" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.knime.org/2008/09/XMLConfig http://www.knime.org/XMLConfig_2008_09.xsd" key="model">
    <entry key="plot" type="xboolean" value="false"/>
    <entry key="time" type="xstring" value="day"/>
    <entry key="date-order" type="xstring" value="day-first"/>
    <config key="group">
        <entry key="array-size" type="xint" value="1"/>
        <entry key="0" type="xstring" value="share"/>
    </config>
    <entry key="method" type="xstring" value="garman-klass"/>
    <entry key="open" type="xstring" value="first"/>
    <entry key="high" type="xstring" value="top"/>
    <entry key="low" type="xstring" value="bottom"/>
    <entry key="close" type="xstring" value="last"/>
</config>

<?xml version="1.0" encoding="UTF-8"?>
<config xmlns="http://www.knime.org/2008/09/XMLConfig" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.knime.org/2008/09/XMLConfig http://www.knime.org/XMLConfig_2008_09.xsd" key="model">
    <entry key="plot" type="xboolean" value="true"/>
    <entry key="time" type="xstring" value="&lt;none&gt;"/>
    <entry key="date-order" type="xstring" value="auto"/>
    <config key="group">
        <entry key="array-size" type="xint" value="0"/>
    </config>
    <entry key="method" type="xstring" value="auto"/>
    <entry key="open" type="xstring" value="&lt;auto&gt;"/>
    <entry key="high" type="xstring" value="&lt;auto&gt;"/>
    <entry key="low" type="xstring" value="&lt;auto&gt;"/>
    <entry key="close" type="xstring" value="&lt;auto&gt;"/>
</config>

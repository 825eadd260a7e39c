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
    <entry key="background" type="xstring" value="fitted"/>
    <entry key="band-min-period" type="xdouble" value="0.0"/>
    <entry key="band-max-period" type="xdouble" value="0.0"/>
    <entry key="shading" type="xstring" value="power"/>
    <entry key="min-period" type="xdouble" value="2.0"/>
    <entry key="max-period" type="xdouble" value="0.0"/>
    <entry key="voices" type="xint" value="12"/>
    <entry key="trend" type="xstring" value="auto"/>
    <entry key="cells" type="xboolean" value="false"/>
    <entry key="confidence" type="xdouble" value="0.95"/>
    <entry key="pointwise" type="xboolean" value="false"/>
</config>

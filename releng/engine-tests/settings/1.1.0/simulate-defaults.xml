<?xml version="1.0" encoding="UTF-8"?>
<config xmlns="http://www.knime.org/2008/09/XMLConfig" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.knime.org/2008/09/XMLConfig http://www.knime.org/XMLConfig_2008_09.xsd" key="model">
    <entry key="plot" type="xboolean" value="true"/>
    <entry key="process" type="xstring" value="lsw"/>
    <entry key="wavelet" type="xstring" value="haar"/>
    <config key="spectrum-column">
        <entry key="array-size" type="xint" value="0"/>
    </config>
    <entry key="d" type="xdouble" value="0.4"/>
    <entry key="innovation-variance" type="xdouble" value="1.0"/>
    <entry key="noise-variance" type="xdouble" value="0.0"/>
    <entry key="delay" type="xint" value="1"/>
    <entry key="gain" type="xdouble" value="1.0"/>
    <entry key="signal-to-noise" type="xdouble" value="1.0"/>
    <entry key="persistence" type="xdouble" value="0.8"/>
    <entry key="noise-persistence" type="xdouble" value="0.8"/>
    <entry key="length" type="xint" value="0"/>
    <entry key="paths" type="xint" value="1"/>
    <entry key="seed" type="xlong" value="1"/>
    <entry key="ar" type="xstring" value=""/>
    <entry key="ma" type="xstring" value=""/>
    <entry key="hurst" type="xdouble" value="0.9"/>
</config>

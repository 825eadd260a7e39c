<?xml version="1.0"?>
<!DOCTYPE module PUBLIC "-//Checkstyle//DTD Checkstyle Configuration 1.3//EN" "https://checkstyle.org/dtds/configuration_1_3.dtd">
<!-- Rules for all Java code, tests included. Layout is the formatter's job, so no rule here is about white space. -->
<module name="Checker">
  <property name="charset" value="UTF-8"/>
  <property name="fileExtensions" value="java"/>

  <module name="FileLength">
    <property name="max" value="350"/>
  </module>
  <module name="LineLength">
    <property name="max" value="120"/>
    <property name="ignorePattern" value="^(package|import) |https?://"/>
  </module>
  <module name="RegexpSingleline">
    <property name="format" value="\b(TODO|FIXME|XXX)\b"/>
    <property name="message" value="Finish the work, or state the limit in the docs."/>
  </module>

  <module name="TreeWalker">
    <!-- Imports -->
    <module name="AvoidStarImport"/>
    <module name="IllegalImport">
      <property name="illegalPkgs" value="sun, org.knime.core.webui"/>
    </module>
    <module name="RedundantImport"/>
    <module name="UnusedImports"/>

    <!-- Names -->
    <module name="ConstantName"/>
    <module name="LambdaParameterName"/>
    <module name="LocalFinalVariableName"/>
    <module name="LocalVariableName"/>
    <module name="MemberName"/>
    <module name="MethodName"/>
    <module name="OuterTypeFilename"/>
    <module name="PackageName"/>
    <module name="ParameterName"/>
    <module name="RecordComponentName"/>
    <module name="StaticVariableName"/>
    <module name="TypeName"/>

    <!-- Size -->
    <module name="CyclomaticComplexity">
      <property name="max" value="15"/>
      <property name="switchBlockAsSingleDecisionPoint" value="true"/>
    </module>
    <module name="MethodLength">
      <property name="max" value="60"/>
      <property name="countEmpty" value="false"/>
    </module>
    <module name="NestedForDepth">
      <property name="max" value="3"/>
    </module>
    <module name="NestedIfDepth">
      <property name="max" value="2"/>
    </module>

    <!-- Likely faults -->
    <module name="CovariantEquals"/>
    <module name="EmptyCatchBlock"/>
    <module name="EmptyStatement"/>
    <module name="EqualsHashCode"/>
    <module name="FallThrough"/>
    <module name="MissingOverride"/>
    <module name="MissingSwitchDefault"/>
    <module name="NoFinalizer"/>
    <module name="StringLiteralEquality"/>
    <module name="UnusedLocalVariable"/>
    <module name="RegexpSinglelineJava">
      <property name="format" value="\.to(Lower|Upper)Case\(\)|ZoneId\.systemDefault\(\)"/>
      <property name="ignoreComments" value="true"/>
      <property name="message" value="Results must not depend on the locale or time zone: pass Locale.ROOT or UTC."/>
    </module>
    <module name="RegexpSinglelineJava">
      <property name="format" value="\.printStackTrace\(\)"/>
      <property name="ignoreComments" value="true"/>
      <property name="message" value="Report the failure or pass it on."/>
    </module>

    <!-- Clarity -->
    <module name="ArrayTypeStyle"/>
    <module name="DefaultComesLast"/>
    <module name="FinalClass"/>
    <module name="InvalidJavadocPosition"/>
    <module name="ModifierOrder"/>
    <module name="MultipleVariableDeclarations"/>
    <module name="NeedBraces"/>
    <module name="OneStatementPerLine"/>
    <module name="OneTopLevelClass"/>
    <module name="SimplifyBooleanExpression"/>
    <module name="SimplifyBooleanReturn"/>
    <module name="UpperEll"/>

    <!-- The library's public API is documented. -->
    <module name="MissingJavadocType">
      <property name="id" value="api"/>
    </module>
    <module name="MissingJavadocMethod">
      <property name="id" value="api"/>
    </module>
    <module name="SuppressionXpathSingleFilter">
      <property name="id" value="api"/>
      <property name="files" value="^(?!.*org\.wavelets\.core[\\/]src[\\/]main[\\/])"/>
    </module>

    <!-- The declarations of KNIME's types keep KNIME's names and modifiers. -->
    <module name="SuppressionXpathSingleFilter">
      <property name="checks" value="NameCheck|FinalClass|IllegalImport|EqualsHashCode"/>
      <property name="files" value="releng[\\/]knime-api[\\/]"/>
    </module>

    <!-- A view's page has no public form. -->
    <module name="SuppressionXpathSingleFilter">
      <property name="checks" value="IllegalImport"/>
      <property name="files" value="PlotPage\.java"/>
    </module>

    <!-- The engine tests read a dialog's form data, which only KNIME's internal packages give. -->
    <module name="SuppressionXpathSingleFilter">
      <property name="checks" value="IllegalImport"/>
      <property name="files" value="releng[\\/]engine-tests[\\/]"/>
    </module>
  </module>
</module>

<?xml version="1.0"?>
<!DOCTYPE module PUBLIC "-//Checkstyle//DTD Checkstyle Configuration 1.3//EN"
    "https://checkstyle.org/dtds/configuration_1_3.dtd">
<!-- Layout is the formatter's job. These rules catch what it cannot. -->
<module name="Checker">
  <property name="fileExtensions" value="java"/>
  <module name="FileLength">
    <property name="max" value="350"/>
  </module>
  <module name="TreeWalker">
    <module name="AvoidStarImport"/>
    <module name="UnusedImports"/>
    <module name="UnusedLocalVariable"/>
    <module name="NeedBraces"/>
    <module name="EmptyCatchBlock"/>
    <module name="EqualsHashCode"/>
    <module name="FallThrough"/>
    <module name="StringLiteralEquality"/>
    <module name="SimplifyBooleanExpression"/>
    <module name="SimplifyBooleanReturn"/>
    <module name="OneTopLevelClass"/>
    <module name="ModifierOrder"/>
    <module name="TypeName"/>
    <module name="MethodName"/>
    <module name="PackageName"/>
    <module name="MethodLength">
      <property name="max" value="70"/>
    </module>
    <module name="TodoComment">
      <property name="format" value="TODO|FIXME"/>
    </module>
    <!-- Every source file says what it is for. -->
    <module name="MissingJavadocType">
      <property name="id" value="firstComment"/>
      <property name="scope" value="private"/>
    </module>
    <module name="SuppressionXpathSingleFilter">
      <property name="id" value="firstComment"/>
      <property name="query" value="//OBJBLOCK//*"/>
    </module>
    <!-- So does every public type and method that the library promises. -->
    <module name="MissingJavadocType">
      <property name="id" value="promised"/>
    </module>
    <module name="MissingJavadocMethod">
      <property name="id" value="promised"/>
    </module>
  </module>
  <module name="SuppressionSingleFilter">
    <property name="id" value="firstComment"/>
    <property name="files" value="^(?!.*src.main.java)"/>
  </module>
  <module name="SuppressionSingleFilter">
    <property name="id" value="promised"/>
    <property name="files" value="^(?!.*src.main.java.org.weakmediator.(privacy|game|game.curve|game.json|mechanism).\w+\.java)"/>
  </module>
</module>

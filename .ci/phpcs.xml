<?xml version="1.0"?>
<!-- WordPress's layout of PHP, as far as the sniffs that come with PHP_CodeSniffer reach. -->
<ruleset name="HungryForm">
  <file>../src/wordpress</file>
  <arg name="extensions" value="php" />
  <arg name="tab-width" value="4" />

  <rule ref="./Sniffs/Types/DeclaredTypesSniff.php" />
  <rule ref="Generic.PHP.RequireStrictTypes" />
  <rule ref="Generic.PHP.Syntax" />
  <rule ref="Generic.PHP.DeprecatedFunctions" />
  <rule ref="Generic.PHP.BacktickOperator" />
  <rule ref="Generic.PHP.LowerCaseConstant" />
  <rule ref="Generic.PHP.LowerCaseKeyword" />
  <rule ref="Generic.PHP.ForbiddenFunctions">
    <properties>
      <property name="forbiddenFunctions" type="array">
        <element key="exec" value="null" />
        <element key="shell_exec" value="null" />
        <element key="system" value="null" />
        <element key="extract" value="null" />
        <element key="unserialize" value="null" />
      </property>
    </properties>
  </rule>
  <rule ref="Squiz.PHP.Eval" />
  <rule ref="Squiz.Scope.MethodScope" />
  <rule ref="Generic.CodeAnalysis.UnusedFunctionParameter" />
  <rule ref="Generic.Files.OneObjectStructurePerFile" />

  <rule ref="Generic.WhiteSpace.DisallowSpaceIndent" />
  <rule ref="Generic.WhiteSpace.ScopeIndent">
    <properties>
      <property name="tabIndent" value="true" />
    </properties>
  </rule>
  <rule ref="Generic.Arrays.ArrayIndent" />
  <rule ref="Generic.ControlStructures.InlineControlStructure" />
  <rule ref="Generic.Classes.OpeningBraceSameLine" />
  <rule ref="Generic.Functions.OpeningFunctionBraceKernighanRitchie" />
  <rule ref="Generic.Functions.FunctionCallArgumentSpacing" />
  <rule ref="Generic.Formatting.SpaceAfterCast" />
  <rule ref="Generic.Formatting.SpaceAfterNot" />
  <rule ref="Squiz.WhiteSpace.SuperfluousWhitespace" />
  <rule ref="Squiz.ControlStructures.ControlSignature" />
  <rule ref="Generic.WhiteSpace.ArbitraryParenthesesSpacing">
    <properties>
      <property name="spacing" value="1" />
      <property name="ignoreNewlines" value="true" />
    </properties>
  </rule>
  <rule ref="PEAR.Functions.FunctionCallSignature">
    <properties>
      <property name="requiredSpacesAfterOpen" value="1" />
      <property name="requiredSpacesBeforeClose" value="1" />
      <property name="allowMultipleArguments" value="false" />
    </properties>
  </rule>
  <rule ref="Squiz.Functions.FunctionDeclarationArgumentSpacing">
    <properties>
      <property name="equalsSpacing" value="1" />
      <property name="requiredSpacesAfterOpen" value="1" />
      <property name="requiredSpacesBeforeClose" value="1" />
    </properties>
  </rule>
  <rule ref="PSR2.ControlStructures.ControlStructureSpacing">
    <properties>
      <property name="requiredSpacesAfterOpen" value="1" />
      <property name="requiredSpacesBeforeClose" value="1" />
    </properties>
  </rule>
</ruleset>

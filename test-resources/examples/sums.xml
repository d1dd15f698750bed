<instance>
  <!-- Four sums and a comparison, in XCSP 2.1. The hidden variable encoding has 10 variables and 14 constraints. -->
  <presentation name="sums" format="XCSP 2.1"/>
  <domains nbDomains="1">
    <domain name="bit" nbValues="2">0 1</domain>
  </domains>
  <variables nbVariables="6">
    <variable name="x1" domain="bit"/>
    <variable name="x2" domain="bit"/>
    <variable name="x3" domain="bit"/>
    <variable name="x4" domain="bit"/>
    <variable name="x5" domain="bit"/>
    <variable name="x6" domain="bit"/>
  </variables>
  <predicates nbPredicates="1">
    <predicate name="atLeast">
      <parameters>int A int B</parameters>
      <expression><functional>ge(A,B)</functional></expression>
    </predicate>
  </predicates>
  <constraints nbConstraints="5">
    <constraint name="c1" arity="3" scope="x1 x2 x6" reference="global:weightedSum">
      <parameters>[ { 1 x1 } { 1 x2 } { 1 x6 } ] <eq/> 1</parameters>
    </constraint>
    <constraint name="c2" arity="4" scope="x1 x2 x3 x4" reference="global:weightedSum">
      <parameters>[ { 1 x1 } { 1 x2 } { -1 x3 } { 1 x4 } ] <eq/> 1</parameters>
    </constraint>
    <constraint name="c3" arity="3" scope="x4 x5 x6" reference="global:weightedSum">
      <parameters>[ { 1 x4 } { 1 x5 } { -1 x6 } ] <ge/> 1</parameters>
    </constraint>
    <constraint name="c4" arity="3" scope="x2 x5 x6" reference="global:weightedSum">
      <parameters>[ { 1 x2 } { 1 x5 } { -1 x6 } ] <eq/> 0</parameters>
    </constraint>
    <constraint name="c5" arity="2" scope="x1 x6" reference="atLeast">
      <parameters>x1 x6</parameters>
    </constraint>
  </constraints>
</instance>

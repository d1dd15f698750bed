<?xml version="1.0" encoding="UTF-8"?>
<instance>
  <!-- Three jobs share a crane. -->
  <presentation name="shifts" format="XCSP 2.1" type="CSP"/>
  <domains nbDomains="2">
    <domain name="Time" nbValues="4">0..2 4</domain>
    <domain name="Job" nbValues="3">1..3</domain>
  </domains>
  <variables nbVariables="4">
    <variable name="load" domain="Time"/>
    <variable name="lift" domain="Time"/>
    <variable name="stow" domain="Time"/>
    <variable name="last" domain="Job"/>
  </variables>
  <relations nbRelations="1">
    <relation name="Clash" arity="2" nbTuples="2" semantics="conflicts">0 1|2 4</relation>
  </relations>
  <predicates nbPredicates="1">
    <predicate name="Near">
      <parameters>int X int Y int D</parameters>
      <expression><functional>or(le(abs(sub(X,Y)),D),eq(mod(X,3),1))</functional></expression>
    </predicate>
  </predicates>
  <constraints nbConstraints="6">
    <constraint name="C0" arity="2" scope="load lift" reference="Clash"/>
    <constraint name="C1" arity="2" scope="lift stow" reference="Near"><parameters>stow lift 2</parameters></constraint>
    <constraint name="C2" arity="3" scope="load lift stow" reference="global:allDifferent"/>
    <constraint name="C3" arity="2" scope="load stow" reference="global:weightedSum">
      <parameters>[ { 2 load } { -1 stow } ] <le/> 7</parameters>
    </constraint>
    <constraint name="C4" arity="4" scope="last load lift stow" reference="global:element">
      <parameters>last [ load lift stow ] 4</parameters>
    </constraint>
    <constraint name="C5" arity="3" scope="load lift stow" reference="global:cumulative">
      <parameters>[ { load 2 <nil/> 1 } { lift 2 <nil/> 2 } { stow 1 <nil/> 1 } ] 2</parameters>
    </constraint>
  </constraints>
</instance>

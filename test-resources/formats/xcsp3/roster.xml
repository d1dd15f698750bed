<instance format="XCSP3" type="CSP">
  <!-- Two people over three days, with templates, tables and an automaton. -->
  <variables>
    <array id="duty" size="[2][3]">
      <domain for="duty[0][0]"> 1 2 </domain>
      <domain for="others"> 0..2 </domain>
    </array>
  </variables>
  <constraints>
    <group id="cover">
      <extension> <list> %0 %1 </list> <supports> (0,1)(0,2)(1,*)(2,0)(2,1) </supports> </extension>
      <args> duty[][0] </args>
      <args> duty[][1] </args>
    </group>
    <block class="rest">
      <slide> <list> duty[0][] </list> <intension> imp(eq(%0,2),in(%1,set(0,2))) </intension> </slide>
      <regular>
        <list> duty[1][] </list>
        <transitions> (on,0,off)(on,1,on)(on,2,on)(off,1,on)(off,2,on) </transitions>
        <start> on </start> <final> on off </final>
      </regular>
    </block>
    <allDifferent> <list> duty[][2] </list> <except> 0 </except> </allDifferent>
    <sum> <list> duty[][] </list> <coeffs> 2x3 -1x3 </coeffs> <condition> (eq,3) </condition> </sum>
    <cardinality> <list> duty[][] </list> <values> 0 2 </values> <occurs> 1..3 1..2 </occurs> </cardinality>
  </constraints>
</instance>

<instance format="XCSP3" type="CSP">
  <!-- x < y < z, over 1..4. -->
  <variables>
    <var id="x"> 1..4 </var>
    <var id="y"> 1..4 </var>
    <var id="z"> 1..4 </var>
  </variables>
  <constraints>
    <intension> lt(x,y) </intension>
    <intension> lt(y,z) </intension>
  </constraints>
</instance>

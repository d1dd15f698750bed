<instance format="XCSP3" type="CSP">
  <variables>
    <array id="x" size="[2]"> 0..2 </array>
    <var id="free"> 0 1 </var>
  </variables>
  <constraints>
    <intension> lt(x[0],x[1]) </intension>
  </constraints>
</instance>

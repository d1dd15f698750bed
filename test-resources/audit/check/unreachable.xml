<instance format="XCSP3" type="COP">
  <variables>
    <var id="x"> 0..2 </var>
  </variables>
  <constraints>
    <intension> gt(x,2) </intension>
  </constraints>
  <objectives>
    <maximize> x </maximize>
  </objectives>
</instance>

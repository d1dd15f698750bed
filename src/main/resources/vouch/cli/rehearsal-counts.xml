<!-- Too many are needed for these shifts, which only the linear relaxation sees. -->
<instance format="XCSP3" type="COP">
  <variables> <array id="x" size="[16]"> 0..4 </array> </variables>
  <constraints>
    <count> <list> x[] </list> <values> 1 </values> <condition> (ge,4) </condition> </count>
    <count> <list> x[] </list> <values> 2 </values> <condition> (ge,4) </condition> </count>
    <count> <list> x[] </list> <values> 3 </values> <condition> (ge,4) </condition> </count>
    <count> <list> x[] </list> <values> 4 </values> <condition> (ge,5) </condition> </count>
  </constraints>
  <objectives> <minimize type="sum"> x[] </minimize> </objectives>
</instance>

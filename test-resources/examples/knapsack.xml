<instance format="XCSP3" type="COP">
  <!-- Pack the most valuable load that weighs at most 26. -->
  <variables>
    <array id="take" size="[6]"> 0 1 </array>
  </variables>
  <constraints>
    <sum>
      <list> take[] </list>
      <coeffs> 12 7 11 8 9 5 </coeffs>
      <condition> (le,26) </condition>
    </sum>
    <extension>
      <list> take[1] take[5] </list>
      <conflicts> (1,1) </conflicts>
    </extension>
  </constraints>
  <objectives>
    <maximize type="sum">
      <list> take[] </list>
      <coeffs> 24 13 23 15 16 9 </coeffs>
    </maximize>
  </objectives>
</instance>

<instance format="XCSP3" type="CSP">
  <!-- Crates in a yard, with the globals that pack. -->
  <variables>
    <array id="at" size="[3]"> 0..3 </array>
    <array id="bay" size="[3]"> 0 1 </array>
  </variables>
  <constraints>
    <noOverlap> <origins> (at[0],bay[0])(at[1],bay[1])(at[2],bay[2]) </origins> <lengths> (2,1)(2,1)(3,1) </lengths> </noOverlap>
    <cumulative> <origins> at[] </origins> <lengths> 2 2 3 </lengths> <heights> 1 2 1 </heights> <condition> (le,2) </condition> </cumulative>
    <binPacking> <list> bay[] </list> <sizes> 2 2 3 </sizes> <condition> (le,5) </condition> </binPacking>
    <precedence> <list> bay[] </list> <values> 0 1 </values> </precedence>
    <nValues> <list> at[] </list> <condition> (ge,2) </condition> </nValues>
    <clause> bay[1] bay[2] not(bay[0]) </clause>
  </constraints>
</instance>

<!-- Even terms never have an odd sum, but their bounds cannot tell: every tuple must be tried. -->
<instance format="XCSP3" type="CSP">
  <variables>
    <array id="x" size="[10]"> 0..9 </array>
  </variables>
  <constraints>
    <allDifferent> x[0..2] </allDifferent>
    <sum>
      <list> x[] </list>
      <coeffs> 2 2 2 2 2 2 2 2 2 2 </coeffs>
      <condition> (eq,91) </condition>
    </sum>
  </constraints>
</instance>

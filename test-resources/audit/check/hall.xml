<instance format="XCSP3" type="CSP">
  <variables>
    <var id="a"> 1 2 </var>
    <var id="b"> 1 2 </var>
    <var id="c"> 1..3 </var>
    <var id="p"> 0 1 </var>
    <var id="q"> 0 1 </var>
  </variables>
  <constraints>
    <allDifferent> a b c </allDifferent>
    <intension id="same"> eq(p,q) </intension>
    <intension id="differ"> ne(p,q) </intension>
  </constraints>
</instance>

<instance format="XCSP3" type="CSP">
  <!-- Three shifts in order, and a cleaner who comes before the last one but not with the first. -->
  <variables>
    <var id="early"> 0..3 </var>
    <var id="middle"> 0..3 </var>
    <var id="late"> 0..3 </var>
    <var id="cleaner"> 0..3 </var>
  </variables>
  <constraints>
    <intension id="inOrder"> and(le(early,middle),le(middle,late)) </intension>
    <intension id="before"> lt(cleaner,late) </intension>
    <intension id="apart"> ne(cleaner,early) </intension>
  </constraints>
</instance>

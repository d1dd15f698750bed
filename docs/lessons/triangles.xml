<instance format="XCSP3" type="CSP">
  <!-- For preprocessing: the first constraint decomposes, the second does not, and only some values can be merged. -->
  <variables>
    <var id="x"> 0..2 </var>
    <var id="y"> 0..2 </var>
    <var id="z"> 0..2 </var>
    <var id="w"> 0..2 </var>
  </variables>
  <constraints>
    <intension id="rising"> and(le(x,y),le(y,z)) </intension>
    <intension id="even"> eq(mod(add(x,z,w),2),0) </intension>
    <intension id="apart"> ne(y,w) </intension>
  </constraints>
</instance>

<instance format="XCSP3" type="CSP">
  <!-- A round trip, with the globals that tie positions to values. -->
  <variables>
    <array id="next" size="[4]"> 0..3 </array>
    <array id="back" size="[4]" as="next"/>
    <var id="toll"> 0 2 5..7 </var>
  </variables>
  <constraints>
    <circuit> next[] </circuit>
    <channel> <list> next[] </list> <list> back[] </list> </channel>
    <element> <list> 0 2 5 7 </list> <index> next[0] </index> <value> toll </value> </element>
    <count> <list> next[] </list> <values> 0 </values> <condition> (in,1..2) </condition> </count>
    <maximum> <list> next[1..2] </list> <condition> (ge,2) </condition> </maximum>
    <lex> <list> next[0..1] </list> <list> back[0..1] </list> <operator> le </operator> </lex>
  </constraints>
</instance>

<?xml version="1.0" encoding="UTF-8"?>
<testsuite name="vouch audit" tests="4" failures="1" errors="0" skipped="0">
  <testcase classname="vouch.audit" name="crash-bool_xor"><failure message="crash, 1 variable and 1 constraint: it exited with code 1 and no answer: Error: Type error: bool variable expected"/></testcase>
  <testcase classname="vouch.audit" name="int_lin_ne_reif"></testcase>
  <testcase classname="vouch.audit" name="int_mod"></testcase>
  <testcase classname="vouch.audit" name="search annotation"></testcase>
</testsuite>

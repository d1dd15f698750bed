@echo off
rem Starts Vouch on Windows. JAVA_HOME chooses the JDK, and JAVA_OPTS adds flags for it.
rem Delayed expansion would eat each exclamation mark in a path, and a variable named ERRORLEVEL would hide the exit code.
setlocal EnableExtensions DisableDelayedExpansion
set "ERRORLEVEL="

for %%J in (java.exe) do set "VOUCH_JAVA=%%~$PATH:J"
if not defined JAVA_HOME goto chosen
rem JAVA_HOME is often set with quotes around it.
set "VOUCH_JAVA=%JAVA_HOME:"=%\bin\java.exe"

:chosen
if not defined VOUCH_JAVA goto missing
if not exist "%VOUCH_JAVA%" goto missing

rem Standard output belongs to the solver, so the JVM must not write there.
"%VOUCH_JAVA%" -Xlog:disable -XX:+DisplayVMOutputToStderr -XX:MaxRAMPercentage=50 %JAVA_OPTS% -cp "%~dp0..\lib\*" vouch.cli.Main %*
exit /b %ERRORLEVEL%

:missing
>&2 echo vouch: Java 17 or newer is needed; put it on the PATH or set JAVA_HOME
exit /b 2

@echo off
rem Starts Vouch on Windows. JAVA_HOME chooses the JDK, and JAVA_OPTS adds flags for it.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -XX:MaxRAMPercentage=50 %JAVA_OPTS% -cp "%~dp0..\lib\*" vouch.cli.Main %*
exit /b %ERRORLEVEL%

@echo off
rem Starts oddpress with the Java of JAVA_HOME, else the one on the PATH.
setlocal
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java"
"%java%" -XX:+UseSerialGC -XX:TieredStopAtLevel=1 -XX:InitialRAMPercentage=4 -Djava.awt.headless=true %ODDPRESS_JAVA_OPTS% -jar "%~dp0..\lib\oddpress.jar" %*
if errorlevel 9009 echo oddpress: error: Java was not found; install Java 17 or later 1>&2
exit /b %errorlevel%

@echo off
rem Starts repomap. JAVA_HOME picks the Java; REPOMAP_JAVA_OPTS adds JVM options.
setlocal
for %%H in ("%~dp0..") do set "repomap_home=%%~fH"

rem Search the PATH alone: the current folder may be the repository being mapped.
set "java="
for %%J in (java.exe) do set "java=%%~$PATH:J"
if defined JAVA_HOME set "java=%JAVA_HOME:"=%\bin\java.exe"
if not defined java goto without_java
if not exist "%java%" goto without_java

set "release="
for %%J in ("%java%") do set "release=%%~dpJ..\release"
set "major=17"
if exist "%release%" for /f "usebackq tokens=1,2 delims==.-" %%A in ("%release%") do if "%%A"=="JAVA_VERSION" set "major=%%B"
set "major=%major:"=%"
if %major% LSS 17 goto without_java

"%java%" -XX:+UseParallelGC -Xmx3g -XX:NewSize=192m -Xss16m -XX:TieredStopAtLevel=1 -XX:-UsePerfData ^
  -Xshare:auto -Xlog:disable -XX:+DisplayVMOutputToStderr -Dfile.encoding=UTF-8 ^
  "-Drepomap.home=%repomap_home%" %REPOMAP_JAVA_OPTS% -jar "%repomap_home%\lib\repomap.jar" %*
exit /b %ERRORLEVEL%

:without_java
echo repomap: needs Java 17 or later on the PATH or in JAVA_HOME 1>&2
exit /b 2

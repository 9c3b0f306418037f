@echo off
rem Starts lookback with the Java of JAVA_HOME, or else of PATH, and passes JAVA_OPTS to it.
setlocal
set "java=java.exe"
if defined JAVA_HOME set "java=%JAVA_HOME:"=%\bin\java.exe"
if defined JAVA_HOME (if not exist "%java%" goto missing) else (where /q java.exe || goto missing)
"%java%" -Xlog:disable -XX:+DisplayVMOutputToStderr %JAVA_OPTS% -jar "%~dp0..\lib\lookback.jar" %*
exit /b %ERRORLEVEL%

:missing
echo lookback: "%java%" was not found; install Java 17 or later, or point JAVA_HOME to it 1>&2
exit /b 2

@echo off
rem Starts lookback with the Java of JAVA_HOME, or else of PATH, and passes JAVA_OPTS to it.
setlocal
set "java=java.exe"
if defined JAVA_HOME set "java=%JAVA_HOME:"=%\bin\java.exe"
if defined JAVA_HOME (if not exist "%java%" goto missing) else (where /q java.exe || goto missing)
rem A JVM that cannot start ends with status 1, so lookback is asked to say Fail with another number.
"%java%" -Dlookback.status.fail=101 -Xlog:disable -XX:+DisplayVMOutputToStderr %JAVA_OPTS% -jar "%~dp0..\lib\lookback.jar" %*
if %ERRORLEVEL% equ 101 exit /b 1
if %ERRORLEVEL% equ 1 exit /b 2
exit /b %ERRORLEVEL%

:missing
echo lookback: "%java%" was not found; install Java 17 or later, or point JAVA_HOME to it 1>&2
exit /b 2

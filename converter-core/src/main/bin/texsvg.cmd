@echo off
rem Starts texsvg. JAVA_HOME picks the JVM, and JAVA_OPTS is passed to it.
setlocal
set "java=java"
if exist "%JAVA_HOME%\bin\java.exe" set "java=%JAVA_HOME%\bin\java.exe"
"%java%" -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -XX:NewSize=16m -Xss16m -Djava.awt.headless=true -Dtexsvg.name=%~n0 %JAVA_OPTS% -cp "%~dp0..\lib\*" dev.texsvg.cli.Main %*
exit /b %ERRORLEVEL%

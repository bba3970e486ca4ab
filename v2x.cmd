@echo off
rem Runs v2x on Windows. In a checkout it builds first, if the jar is missing or older than the sources.
setlocal
set "v2x_root=%~dp0"
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java.exe"
if defined JAVA_HOME if exist "%java%" goto found
if not defined JAVA_HOME where /q java && goto found
echo v2x: Java is missing. Install a JDK, version 17 or later, or set JAVA_HOME. 1>&2
exit /b 3

:found
"%java%" -version 2>&1 | findstr /r /c:"version .[1-9][^0-9]" /c:"version .1[0-6][^0-9]" >nul
if errorlevel 1 goto recent
echo v2x: "%java%" is older than Java 17. Install a newer JDK, and set JAVA_HOME to it. 1>&2
exit /b 3

:recent
if exist "%v2x_root%pom.xml" goto checkout
set "v2x_root=%v2x_root%..\"
set "jar=%v2x_root%lib\v2x.jar"
set "options=%v2x_root%lib\jvm.options"
goto run

:checkout
set "jar=%v2x_root%cli\target\v2x.jar"
set "options=%v2x_root%cli\jvm.options"
if not exist "%jar%" goto build
powershell -NoProfile -Command "Set-Location -LiteralPath $env:v2x_root; $built = (Get-Item -LiteralPath $env:jar).LastWriteTime; $sources = @(Get-Item pom.xml, */pom.xml) + @(Get-Item */src/main, scenarios | Get-ChildItem -Recurse); if ($sources | Where-Object { $_.LastWriteTime -gt $built -and $_.FullName -notmatch '\\bench\\src\\' }) { exit 7 }"
if not "%errorlevel%"=="7" goto run

:build
where /q mvn && goto maven
echo v2x: building needs Maven. Install it, so that mvn is on the PATH. 1>&2
exit /b 3

:maven
echo v2x: building (the first time downloads libraries) ... 1>&2
if exist "%jar%" del "%jar%"
call mvn -B -q -f "%v2x_root%pom.xml" -Dmaven.test.skip -Dv2x.jarOnly package 1>&2
if not errorlevel 1 goto run
echo v2x: the build failed. It needs a JDK, version 17 or later. 1>&2
exit /b 3

:run
if defined PYTHONPATH set "PYTHONPATH=%PYTHONPATH%;"
set "PYTHONPATH=%PYTHONPATH%%v2x_root%python"
if defined V2X_CLASSPATH set "jar=%jar%;%V2X_CLASSPATH%"
"%java%" "@%options%" -cp "%jar%" v2x.cli.Main %*
exit /b %errorlevel%

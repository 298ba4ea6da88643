@echo off
rem Without arguments, opens the workbench; with them, runs a command.
rem docs\installing.md describes the variables that it reads.
setlocal
for %%f in ("%~dp0plugins\io.striation.launcher_*.jar") do set "LAUNCHER=%%f"
for %%f in ("%~dp0plugins\org.eclipse.osgi_*.jar") do set "FRAMEWORK=%%f"
set "BIN="
if defined JAVA_HOME set "BIN=%JAVA_HOME%\bin\"

rem Java 17 calls itself 17.x, and Java 8 calls itself 1.8.
set VERSION=0
for /f "tokens=3" %%v in ('call "%%BIN%%java" -version 2^>^&1 ^| findstr /r /c:" version .[0-9]"') do (
  for /f "delims=.-+" %%m in ("%%~v") do set "VERSION=%%m"
)
if %VERSION% LSS 17 (
  echo Error: Striation needs Java 17 or later: install it, or name its folder in JAVA_HOME. 1>&2
  if "%~1"=="" pause
  exit /b 1
)

if not defined STRIATION_WORKSPACE set "STRIATION_WORKSPACE=%USERPROFILE%\striation-workspace"
if not defined STRIATION_PLUGINS set "STRIATION_PLUGINS=%USERPROFILE%\.striation\plugins"
set "CACHE="
if defined LOCALAPPDATA set "CACHE=%LOCALAPPDATA%\striation\cache"
rem The dot keeps a final backslash from escaping the quote.
set OPTIONS=-Djava.awt.headless=true -Dslf4j.internal.verbosity=ERROR -XX:MaxRAMPercentage=60 ^
  -Xlog:disable -Xlog:all=warning:stderr "-Dstriation.cache=%CACHE%" "-Dstriation.plugins=%STRIATION_PLUGINS%\." ^
  "-Dstriation.workspace=%STRIATION_WORKSPACE%\." %STRIATION_OPTS% -cp "%LAUNCHER%;%FRAMEWORK%"
if not "%~1"=="" goto command
start "" "%BIN%javaw" --enable-native-access=ALL-UNNAMED %OPTIONS% io.striation.launcher.Main
exit /b 0

:command
"%BIN%java" %OPTIONS% io.striation.launcher.Main %*
exit /b %ERRORLEVEL%

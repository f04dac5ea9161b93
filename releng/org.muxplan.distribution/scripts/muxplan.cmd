@echo off
rem Starts the MuxPlan that is installed beside this script.
rem   muxplan COMMAND ...                      the command line
rem   muxplan ide [WORKSPACE] [FILE.muxplan]   the workbench, which is also the default
rem JAVA_HOME picks the Java, and MUXPLAN_OPTS adds options for it, such as -Xmx4g.
setlocal
set "INSTALL=%~dp0"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"
if not exist "%JAVA%" where /q java || goto nojava

if "%~1"=="" goto ide
if "%~1"=="ide" goto ide
"%JAVA%" -Djava.awt.headless=true %MUXPLAN_OPTS% -cp "%INSTALL%lib\*" org.muxplan.cli.Main %*
exit /b %ERRORLEVEL%

:ide
set "WORKSPACE=%USERPROFILE%\MuxPlan"
set OPEN=
for %%L in ("%INSTALL%plugins\org.eclipse.equinox.launcher_*.jar") do set "LAUNCHER=%%~fL"

:argument
shift
if "%~1"=="" goto start
if "%~1"=="-data" goto argument
if /i "%~x1"==".muxplan" set OPEN="-Dmuxplan.open=%~f1"
if /i not "%~x1"==".muxplan" set "WORKSPACE=%~f1"
goto argument

:start
rem Charts are safest beside SWT with a headless AWT, but Sirius uses AWT's clipboard.
set HEADLESS=true
if exist "%INSTALL%plugins\org.eclipse.sirius.diagram.ui_*" set HEADLESS=false
"%JAVA%" -Djava.awt.headless=%HEADLESS% %MUXPLAN_OPTS% %OPEN% -jar "%LAUNCHER%" -data "%WORKSPACE%"
rem Eclipse asks for a restart with status 23.
if %ERRORLEVEL%==23 goto start
exit /b %ERRORLEVEL%

:nojava
echo muxplan: Java was not found. Install Java 17 or later, or set JAVA_HOME. 1>&2
exit /b 2

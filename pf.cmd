@echo off
rem Runs pf from this source tree, after building it if it is missing or its sources have changed.
setlocal DisableDelayedExpansion

set "PF_ROOT=%~dp0"
set "PF_COPIES=pf-cli\target\launcher-windows"
set "PF_MODULES=pf-distances pf-core pf-cli"
pushd "%PF_ROOT%"
if not exist pf-cli\pom.xml exit /b 1
call :prepare
popd
if not defined PF_JAR exit /b 1
rem This does not return. With "call", the arguments would be expanded twice.
"%PF_ROOT%pf-cli\src\dist\bin\pf.cmd" %*

:prepare
set "PF_JAR="
set "PF_BUILT="
if exist %PF_COPIES%\built set /p PF_BUILT=<%PF_COPIES%\built
if defined PF_BUILT call :compare . pom.xml
for %%m in (%PF_MODULES%) do (
  if defined PF_BUILT call :compare %%m pom.xml
  if defined PF_BUILT call :compare %%m\src * /s
)
if not defined PF_BUILT call :build
if defined PF_BUILT set "PF_JAR=%PF_ROOT%%PF_COPIES%\%PF_BUILT%"
exit /b

rem Only xcopy can compare dates: it lists what is newer than, or missing from, the other side.
:compare
for /f "delims=" %%f in ('xcopy /d /l /y %3 %1\%2 %PF_COPIES%\sources\%1\ 2^>nul') do if exist "%%f" set "PF_BUILT="
for /f "delims=" %%f in ('xcopy /d /l /y %3 %PF_COPIES%\sources\%1\%2 %1\ 2^>nul') do if exist "%%f" set "PF_BUILT="
exit /b

:build
set "PF_MAVEN="
for %%m in (mvn.cmd) do set "PF_MAVEN=%%~$PATH:m"
if not defined PF_MAVEN (
  echo pf: building needs Maven 3.8 or later, as mvn on the PATH 1>&2
  exit /b
)
echo pf: building... 1>&2
if not exist %PF_COPIES% mkdir %PF_COPIES%
rem The log is also the lock, since a second build cannot open it.
set "PF_STARTED="
call :run_maven <nul >%PF_COPIES%\build.log 2>&1
if defined PF_BUILT exit /b
if not defined PF_STARTED (
  echo pf: cannot build here: another build is running, or the folder is read-only. 1>&2
  exit /b
)
type %PF_COPIES%\build.log 1>&2
echo pf: the build failed. It needs JDK 17 or later and, the first time, Maven Central. 1>&2
exit /b

:run_maven
set "PF_STARTED=yes"
if exist %PF_COPIES%\built del %PF_COPIES%\built
rem The sources are copied first, so that a file edited during the build counts as changed.
if exist %PF_COPIES%\sources rmdir /s /q %PF_COPIES%\sources
xcopy /q /y pom.xml %PF_COPIES%\sources\ >nul
for %%m in (%PF_MODULES%) do (
  xcopy /q /y %%m\pom.xml %PF_COPIES%\sources\%%m\ >nul
  xcopy /q /y /s %%m\src\* %PF_COPIES%\sources\%%m\src\ >nul
)
set "MAVEN_OPTS=-XX:TieredStopAtLevel=1 %MAVEN_OPTS%"
cmd /d /c mvn.cmd --batch-mode --quiet -Dquick -Dmaven.test.skip -pl pf-cli -am package
if errorlevel 1 exit /b
rem A running jar can be neither replaced nor deleted, so each build is run from a new copy.
del /q %PF_COPIES%\*.jar 2>nul
set "PF_COPY=pf-%RANDOM%%RANDOM%.jar"
copy /y pf-cli\target\pf.jar %PF_COPIES%\%PF_COPY% >nul
if errorlevel 1 exit /b
>%PF_COPIES%\built echo %PF_COPY%
set "PF_BUILT=%PF_COPY%"
exit /b

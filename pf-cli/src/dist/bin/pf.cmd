@echo off
rem Runs pf with the Java in JAVA_HOME, or else on the PATH, and the options in JAVA_OPTS.

rem The user's options, without the quotation marks that would upset the tests below.
setlocal EnableDelayedExpansion
set "PF_THEIRS=- !JAVA_OPTS! !JDK_JAVA_OPTIONS! !JAVA_TOOL_OPTIONS! !_JAVA_OPTIONS!"
setlocal DisableDelayedExpansion
set "PF_THEIRS=%PF_THEIRS:"=%"

set "PF_HOME=%~dp0.."
if not defined PF_JAR set "PF_JAR=%PF_HOME%\lib\pf.jar"
for %%j in (java.exe) do set "PF_JAVA=%%~$PATH:j"
if defined JAVA_HOME set "PF_JAVA=%JAVA_HOME:"=%\bin\java.exe"
if not defined PF_JAVA goto no_java
if not exist "%PF_JAVA%" goto no_java

set "PF_COLLECTOR="
set "PF_OPTIONS="
for /f "usebackq eol=# delims=" %%o in ("%PF_HOME%\conf\jvm.options") do call :add "%%o"
rem Java refuses to start with two collectors, so ours gives way to the user's.
for %%c in (Serial Parallel G1 Z Shenandoah Epsilon) do call :give_way_to +Use%%cGC

rem Java's command line loses what is not in the system's code page, but a variable keeps it.
set PF_ARGUMENTS=%*
"%PF_JAVA%" %PF_COLLECTOR% %PF_OPTIONS% %JAVA_OPTS% -jar "%PF_JAR%" %*
exit /b %ERRORLEVEL%

:add
set "PF_OPTION=%~1"
rem Java reads its variables before its command line, so our heap size would override theirs.
if "%PF_OPTION:~0,20%"=="-XX:MaxRAMPercentage" if not "%PF_THEIRS:MaxRAMPercentage=%"=="%PF_THEIRS%" exit /b
if "%PF_OPTION:~0,8%%PF_OPTION:~-2%"=="-XX:+UseGC" (set "PF_COLLECTOR=%PF_OPTION%") else (set "PF_OPTIONS=%PF_OPTIONS% %PF_OPTION%")
exit /b

:give_way_to
call set "PF_REST=%%PF_THEIRS:%1=%%"
if not "%PF_REST%"=="%PF_THEIRS%" set "PF_COLLECTOR="
exit /b

:no_java
echo pf: found no Java. Set JAVA_HOME to Java 17 or later. 1>&2
exit /b 1

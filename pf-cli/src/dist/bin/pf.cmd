@echo off
rem Runs pf with the Java in JAVA_HOME, or else on the PATH, and the options in JAVA_OPTS.
setlocal DisableDelayedExpansion

set "PF_HOME=%~dp0.."
if not defined PF_JAR set "PF_JAR=%PF_HOME%\lib\pf.jar"
set "PF_JAVA=java.exe"
if defined JAVA_HOME set "PF_JAVA=%JAVA_HOME:"=%\bin\java.exe"
if defined JAVA_HOME (if not exist "%PF_JAVA%" goto no_java) else (where /q java.exe || goto no_java)

rem Java refuses to start with two collectors, so ours gives way to the user's.
set "PF_COLLECTOR="
set "PF_OPTIONS="
for /f "usebackq eol=# delims=" %%o in ("%PF_HOME%\conf\jvm.options") do call :add "%%o"
set | findstr /r /i /c:"^[A-Z_]*JAVA[A-Z_]*_OPT[A-Z]*=.*-XX:+Use[A-Z0-9]*GC\>" >nul && set "PF_COLLECTOR="

"%PF_JAVA%" %PF_COLLECTOR% %PF_OPTIONS% %JAVA_OPTS% -jar "%PF_JAR%" %*
exit /b %ERRORLEVEL%

:add
set "PF_OPTION=%~1"
rem Java reads these variables before its command line, so our heap size would override theirs.
if "%PF_OPTION:~0,20%"=="-XX:MaxRAMPercentage" (set | findstr /r /i /c:"^[A-Z_]*JAVA[A-Z_]*_OPTIONS=.*-XX:MaxRAMPercentage=" >nul && exit /b)
if "%PF_OPTION:~0,8%%PF_OPTION:~-2%"=="-XX:+UseGC" (set "PF_COLLECTOR=%PF_OPTION%") else (set "PF_OPTIONS=%PF_OPTIONS% %PF_OPTION%")
exit /b

:no_java
echo pf: found no Java. Set JAVA_HOME to Java 17 or later. 1>&2
exit /b 1

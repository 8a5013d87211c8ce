@echo off
rem Starts rwnt. docs\install.md lists the environment variables that this reads.
setlocal DisableDelayedExpansion

set "RWNT_JAVA=java.exe"
if defined JAVA_HOME set "RWNT_JAVA=%JAVA_HOME:"=%\bin\java.exe"
if exist "%RWNT_JAVA%" goto run
if not defined JAVA_HOME where /q java.exe && goto run
echo rwnt: error: rwnt needs Java 17 or later. Install it, or set JAVA_HOME to it. 1>&2
exit /b 3

:run
set "RWNT_PATH=%~dp0..\lib\*"
if defined CLASSPATH set "RWNT_PATH=%RWNT_PATH%;%CLASSPATH%"
set "RWNT_GC=-XX:+UseParallelGC"
set | findstr /r /c:"JAVA.*=.*-XX:+Use[A-Za-z1]*GC" >nul && set "RWNT_GC="
"%RWNT_JAVA%" -Xlog:disable -XX:+DisplayVMOutputToStderr -XX:-UsePerfData -XX:MaxRAMPercentage=75 %RWNT_GC% %JAVA_OPTS% %RWNT_JAVA_OPTS% -cp "%RWNT_PATH%" org.rwnt.cli.internal.Main %*
exit /b %ERRORLEVEL%

@echo off
rem Starts Isovol from the folder that this script is in. Options for Java go in ISOVOL_JAVA_OPTIONS.
setlocal DisableDelayedExpansion
set "isovol_home=%~dp0."
set "isovol_java="

if defined JAVA_HOME call :try "%JAVA_HOME:"=%\bin\java.exe"
for %%j in (java.exe) do call :try "%%~$PATH:j"
for %%v in ("Eclipse Adoptium" "Java" "Microsoft" "Zulu" "Amazon Corretto") do call :search "%ProgramFiles%\%%~v"
if not defined isovol_java (
  echo isovol: Java, version 21 or later, is needed and none was found. Install Eclipse Temurin, or point JAVA_HOME at one. 1>&2
  exit /b 1
)

rem The quick compiler alone is done sooner. Only long calculations gain from the other.
set "isovol_compiler=-XX:TieredStopAtLevel=1 -XX:ReservedCodeCacheSize=240m"
if "%~1"=="train-ri" set "isovol_compiler="
if "%~1"=="search" set "isovol_compiler="

"%isovol_java%" -XX:+UseSerialGC -XX:NewRatio=5 %isovol_compiler% %ISOVOL_JAVA_OPTIONS% "-Disovol.home=%isovol_home%" -cp "%isovol_home%\lib\*" org.isovol.cli.Main %*
exit /b %errorlevel%

rem Tries each Java in a vendor's folder.
:search
if not exist "%~1" exit /b
pushd "%~1"
for /d %%d in (*) do call :try "%~1\%%d\bin\java.exe"
popd
exit /b

rem Takes the first Java that can load Isovol.
:try
if defined isovol_java exit /b
if "%~1"=="" exit /b
if not exist "%~1" exit /b
"%~1" --dry-run -cp "%isovol_home%\lib\*" org.isovol.cli.Main >nul 2>&1
if not errorlevel 1 set "isovol_java=%~1"
exit /b

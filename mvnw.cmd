@echo off
rem Runs Maven: the pinned version if it is cached, else a new enough mvn on PATH, else the pinned version, downloaded
rem and verified. MVNW_HOME moves the cache; MVNW_URL and MVNW_SHA512 override .mvn\maven.properties.
setlocal
for /f "usebackq eol=# tokens=1,* delims==" %%a in ("%~dp0.mvn\maven.properties") do set "pin_%%a=%%b"
if not defined MVNW_HOME set "MVNW_HOME=%USERPROFILE%\.m2\mvnw"
if not defined MVNW_URL set "MVNW_URL=%pin_url%"
if not defined MVNW_SHA512 set "MVNW_SHA512=%pin_sha512%"
set "maven=%MVNW_HOME%\apache-maven-%pin_version%\bin\mvn.cmd"
if exist "%maven%" goto run

powershell -NoProfile -Command "try { if ((mvn -B -v | Out-String) -match 'Apache Maven (\d+\.\d+\.\d+)' -and [version]$Matches[1] -ge [version]$env:pin_minimum) { exit 0 } } catch { }; exit 1"
if not errorlevel 1 (
  set "maven=mvn"
  goto run
)

echo mvnw: downloading %MVNW_URL% 1>&2
powershell -NoProfile -Command "$ErrorActionPreference = 'Stop'; $ProgressPreference = 'SilentlyContinue'; $file = New-TemporaryFile; try { Invoke-WebRequest -UseBasicParsing $env:MVNW_URL -OutFile $file; if ((Get-FileHash $file -Algorithm SHA512).Hash -ne $env:MVNW_SHA512) { throw 'mvnw: the SHA-512 checksum of the download is wrong' }; New-Item -ItemType Directory -Force $env:MVNW_HOME | Out-Null; tar -xzf $file.FullName -C $env:MVNW_HOME; exit $LASTEXITCODE } finally { Remove-Item $file }"
if errorlevel 1 exit /b 1

:run
call "%maven%" %*
exit /b %errorlevel%

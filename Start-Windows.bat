@echo off
rem Double-click this file. It finds a Python, lets run.py set the trainer up, and opens it in the
rem browser. docs/install.md has the details.
rem Keep this file in ASCII with CRLF line ends: cmd.exe misreads accents, and labels after an LF.
setlocal
title GSM-R Trainer

rem Unlike cd, pushd also enters a folder on a network share.
pushd "%~dp0"
if not exist run.py goto not_unpacked

set "TRAINER_PYTHON="
call :try_python py
for %%V in (3.14 3.13 3.12 3.11) do call :try_python py -%%V
call :try_python python
call :try_python python3
if not defined TRAINER_PYTHON goto no_python

echo Starting. The first time takes a few minutes. Keep this window open.
echo Avvio in corso. La prima volta richiede qualche minuto. Lascia aperta questa finestra.
%TRAINER_PYTHON% run.py serve %*
if not "%ERRORLEVEL%"=="0" goto failed
popd
exit /b 0

rem Keeps the first command that run.py finds suitable.
:try_python
if defined TRAINER_PYTHON exit /b 0
%* -c "import runpy, sys; sys.exit(runpy.run_path('run.py')['python_obstacle']())" <nul >nul 2>&1
if "%ERRORLEVEL%"=="0" set "TRAINER_PYTHON=%*"
exit /b 0

:not_unpacked
echo This file must stay in the trainer's folder, beside run.py.
echo If it is in a ZIP file, right-click that file and choose "Extract All" first.
echo.
echo Questo file deve restare nella cartella del programma, accanto a run.py.
echo Se si trova in un file ZIP, prima fai clic destro sul file e scegli "Estrai tutto".
goto stop

:no_python
echo No suitable Python was found. Install Python 3.13, "Windows installer (64-bit)",
echo from https://www.python.org/downloads/windows/ and double-click this file again.
echo.
echo Manca un Python adatto. Installa Python 3.13, "Windows installer (64-bit)",
echo da https://www.python.org/downloads/windows/ e fai di nuovo doppio clic su questo file.
goto stop

:failed
echo.
echo The trainer stopped with an error. The lines above say why; docs\install.md may help.
echo Un errore ha fermato il programma. Le righe sopra ne dicono la causa; vedi docs\install.it.md.

:stop
echo.
pause
popd
exit /b 1

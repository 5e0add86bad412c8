@echo off
rem Opens Isovol's window on a double click, or with the file that is dropped on this one.
call "%~dp0isovol.cmd" workbench %*
if errorlevel 1 pause

@echo off
rem Opens RepModel's page in the browser. The window stays after an error, so that it can be read.
title RepModel
call "%~dp0bin\rep.cmd" ui %* || pause

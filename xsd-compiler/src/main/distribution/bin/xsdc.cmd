@echo off
rem Starts xsdc. JAVA_HOME chooses the Java, and XSDC_OPTS holds options for it.
setlocal
set "XSDC_JAVA=java"
if defined JAVA_HOME set "XSDC_JAVA=%JAVA_HOME%\bin\java"
"%XSDC_JAVA%" %XSDC_OPTS% -jar "%~dp0..\lib\xsdc.jar" %*
exit /b %ERRORLEVEL%

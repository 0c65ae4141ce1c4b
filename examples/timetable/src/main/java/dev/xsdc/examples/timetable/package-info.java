/** An application that validates through JAXP. The build generates its class Timetable. */
package dev.xsdc.examples.timetable;

/** An application that validates with the API of xsdc. The build generates its class Order. */
package dev.xsdc.examples.orders;

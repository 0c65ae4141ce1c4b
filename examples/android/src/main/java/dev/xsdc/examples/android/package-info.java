/** Uses xsdc as an app would, with only what Android's class library has. */
@NullMarked
package dev.xsdc.examples.android;

import org.jspecify.annotations.NullMarked;

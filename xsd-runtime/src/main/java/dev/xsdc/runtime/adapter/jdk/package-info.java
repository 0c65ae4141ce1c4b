/** Reading with the JDK's parser, for those who choose it, with our limits, places and wording. */
@NullMarked
package dev.xsdc.runtime.adapter.jdk;

import org.jspecify.annotations.NullMarked;

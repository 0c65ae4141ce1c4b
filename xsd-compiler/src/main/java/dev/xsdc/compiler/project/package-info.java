/** What the Maven and Gradle plugins share: from a project's settings to its validators. */
@NullMarked
package dev.xsdc.compiler.project;

import org.jspecify.annotations.NullMarked;
